import { control, labelled, menu, toLines } from "./controls.js";
import { el, fill, swatch } from "./dom.js";

const MAX_PARTIES = 200;
const COSTS = {
  tardiness: "Worst delay",
  lateness: "Worst lateness (early counts)",
  completion: "Latest finish",
  "total-tardiness": "Total delay",
  "total-completion": "Total of finishes",
  "late-jobs": "Number of late jobs",
};

/** The parties that costs and limits are about: under a focus, the rest are Others. */
export function partiesOf(list, settings) {
  const key = (settings.focus ?? []).map((name) => name.toLowerCase());
  return [
    ...new Set(
      (list.agents ?? []).map((name) => (key.length === 0 || key.includes(name.toLowerCase()) ? name : "Others")),
    ),
  ];
}

/** Sets or clears one value two levels down. Any name may be a key, even __proto__. */
export function setNested(settings, setting, outer, inner, value) {
  const entry = { ...own(settings[setting], outer), [inner]: value };
  if (value === "") delete entry[inner];
  settings[setting] = { ...settings[setting], [outer]: entry };
}

const own = (object, key) => (object && Object.hasOwn(object, key) ? object[key] : undefined);

/** A menu of the usual values, whose last entry opens a box for any other. */
function menuOrText(label, name, choices, value, text, onValue, half = false) {
  const usual = Object.hasOwn(choices, value);
  const box = labelled(
    text.label,
    el(text.tag, {
      "data-setting": name,
      placeholder: text.hint,
      value: usual ? "" : value,
      oninput: ({ target }) => onValue(target.value.trim()),
    }),
  );
  box.hidden = usual;
  const select = menu({ ...choices, "?": "A formula…" }, usual ? value : "?", {
    "data-setting": name,
    oninput: ({ target }) => {
      box.hidden = target.value !== "?";
      onValue(box.hidden ? target.value : box.lastChild.value.trim());
    },
  });
  return [labelled(label, select, half), box];
}

const costFormula = { tag: "input", label: "In C (end), d (due), p (duration), w (weight)", hint: "w*max(0,C-d)^2" };

function partyFields(name, agent, settings, onChange) {
  const set = (key) => (value) => {
    setNested(settings, "agents", name, key, value);
    onChange();
  };
  const mine = own(settings.agents, name) ?? {};
  const [cost, formula] = menuOrText(
    "Cost",
    "cost",
    { "": "As for all", ...COSTS },
    mine.cost ?? "",
    costFormula,
    set("cost"),
    true,
  );
  const limit = el("input", {
    "data-setting": "limit",
    inputMode: "decimal",
    placeholder: "none",
    value: mine.limit ?? "",
    oninput: ({ target }) => set("limit")(target.value.trim()),
  });
  return el(
    "fieldset.fields.party",
    {},
    el("legend", {}, swatch(agent), name),
    cost,
    labelled("Limit", limit, true),
    formula,
  );
}

function goalFields(parties, settings, onChange) {
  const names = parties.map((name) => `[${name.replaceAll("]", "]]")}]`);
  const choices = { "": "The least total cost", fair: "A fair compromise" };
  if (names.length > 1 && names.length <= MAX_PARTIES) {
    choices[`max(${names.join(", ")})`] = "The best for the worst-off";
    parties.forEach((name, i) => (choices[names[i]] = `The best for ${name}`));
  }
  const text = {
    tag: "textarea",
    label: "Over the parties' names; later lines break ties",
    hint: `2*${names.slice(0, 2).join(" + ")}`,
  };
  return menuOrText(
    "Together they want",
    "objective",
    choices,
    (settings.objective ?? []).join("\n"),
    text,
    (value) => {
      settings.objective = toLines(value);
      onChange();
    },
  );
}

function focusFields(list, settings, onChange) {
  const toggle = (name, checked) => {
    settings.focus = list.agents.filter((agent) => (agent === name ? checked : settings.focus?.includes(agent)));
    onChange({ rebuild: true });
  };
  return el(
    "fieldset",
    { "data-setting": "focus" },
    el("legend.caption", {}, "Key parties. The rest then count as one."),
    el(
      "div.scroll.tall",
      {},
      (list.agents ?? []).slice(0, MAX_PARTIES).map((name) =>
        el(
          "label.check",
          {},
          el("input", {
            type: "checkbox",
            checked: settings.focus?.includes(name) ?? false,
            oninput: ({ target }) => toggle(name, target.checked),
          }),
          name,
        ),
      ),
    ),
  );
}

function changeoverMatrix(families, settings, onChange) {
  const cell = (from, to) =>
    el(
      "td",
      {},
      from !== to &&
        el("input", {
          ariaLabel: `From ${from} to ${to}`,
          value: own(own(settings.changeovers, from), to) ?? "",
          oninput: ({ target }) => {
            setNested(settings, "changeovers", from, to, target.value.trim());
            onChange();
          },
        }),
    );
  return el(
    "fieldset",
    { "data-setting": "changeovers" },
    el(
      "legend.caption",
      {},
      families.length > 1 ? "Changeover times, from row to column" : "These need a column of families.",
    ),
    families.length > 1 &&
      el(
        "div.scroll",
        {},
        el(
          "table.matrix.small",
          {},
          el(
            "thead",
            {},
            el(
              "tr",
              {},
              el("td"),
              families.map((to) => el("th", { scope: "col" }, to)),
            ),
          ),
          el(
            "tbody",
            {},
            families.map((from) =>
              el(
                "tr",
                {},
                el("th", { scope: "row" }, from),
                families.map((to) => cell(from, to)),
              ),
            ),
          ),
        ),
      ),
  );
}

export function showSettings(form, list, settings, onChange) {
  const fields = (...names) => names.map((name) => control(name, settings, onChange));
  const wasOpen = [...form.querySelectorAll("details[open]")].map((section) => section.firstChild.textContent);
  const card = (title, ...content) => el("section.card", {}, el("h2", {}, title), el("div.fields", {}, content));
  const rare = (title, ...content) =>
    el("details.card", { open: wasOpen.includes(title) }, el("summary", {}, title), el("div.fields", {}, content));
  const parties = partiesOf(list, settings);
  const usualCost = { "": COSTS[list.hasDue === false ? "completion" : "tardiness"], ...COSTS };
  delete usualCost[list.hasDue === false ? "completion" : "tardiness"];
  const each = el(
    "fieldset",
    {},
    parties.slice(0, MAX_PARTIES).map((name, agent) => partyFields(name, agent, settings, onChange)),
  );
  fill(
    form,
    card(
      "Parties",
      goalFields(parties, settings, onChange),
      menuOrText(
        "Each one's cost, times its jobs' weights",
        "cost",
        usualCost,
        COSTS[settings.cost] === usualCost[""] ? "" : (settings.cost ?? ""),
        costFormula,
        (value) => {
          settings.cost = value || undefined;
          onChange();
        },
      ),
      parties.length <= 4 && each,
    ),
    parties.length > 4 && rare("Each party's cost and limit", each),
    card("Maintenance", fields("maintainEvery", "count", "maintenance")),
    card("Working hours", fields("start", "shifts", "unit")),
    rare("Machines", fields("machines", "noPause")),
    rare("Holidays and time zone", fields("closed", "timeZone")),
    rare(
      "Priorities and wear",
      fields("first"),
      focusFields(list, settings, onChange),
      fields("sinceMaintenance", "wearLimit"),
    ),
    rare(
      "Changeovers",
      fields("changeover", "currentFamily", "maintainOnChange"),
      changeoverMatrix(list.families ?? [], settings, onChange),
    ),
    rare("Search", fields("timeLimit", "method", "order", "orderMachines", "maintainBefore")),
  );
}
