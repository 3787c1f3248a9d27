using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Cells;
using Turnwise.Planning.Lists;
using Turnwise.Planning.Tables;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Settings;

/// <summary>Reads what the command line takes from a second file, into the settings that a JSON problem has inline.</summary>
internal static class SecondFiles
{
    /// <summary>A matrix with the families down its first column and along its first row, or three columns: from, to and time.</summary>
    public static void ReadChangeovers(Source source, SettingValues settings, List<Message> notices)
    {
        Document document = Document.Open(source, new SettingValues(), notices);
        if (document.IsJson)
        {
            settings.Changeovers.AddRange(document.ReadJson(new JsonProblem(source.Name).Matrix));
            return;
        }

        Table table = document.Tables[0];
        int top = Enumerable.Range(0, table.Count).FirstOrDefault(row => table.Width(row) > 1);
        string[] headers = table.Count == 0 ? [] : table.Texts(top);
        bool pairs =
            headers is [var from, var to, _]
            && Header.Fold(from).StartsWith("from", StringComparison.Ordinal)
            && Header.Fold(to) is "to" or "tofamily";
        TimeUnit? unit = headers.Length == 0 ? null : Header.Read(pairs ? headers[2] : headers[0]).Unit;
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        for (int row = top + 1; row < table.Count; row++)
        {
            for (int column = pairs ? 2 : 1; column < table.Width(row); column++)
            {
                if (table[row, column] is "" or "-" or "–")
                {
                    continue;
                }

                string[] entry =
                [
                    table.Text(row, 0),
                    pairs ? table.Text(row, 1) : table.Text(top, column),
                    table.Text(row, column),
                ];
                string? fault =
                    column >= headers.Length || entry[0] == "" || entry[1] == ""
                        ? "this time has no family to go from or to."
                    : !seen.Add($"{entry[0]}\n{entry[1]}")
                        ? $"the change from {Quote(entry[0])} to {Quote(entry[1])} is given twice."
                    : Plain(
                        ref entry[2],
                        table.Kind(row, column) == CellKind.Number
                        || (table.Separator == ',' && !entry[2].Contains(',', StringComparison.Ordinal))
                            ? "point"
                            : settings.One(Setting.Decimal),
                        unit
                    );
                settings.Changeovers.Add(
                    fault is null
                        ? entry
                        : throw new InputException($"{table.Name}, {table.Place(row)}, column {column + 1}: {fault}")
                        {
                            Setting = Setting.Changeovers.Name,
                        }
                );
            }
        }

        if (settings.Changeovers.Count == 0)
        {
            throw new InputException(
                $"{table.Name} has no changeover times. Expected the families down the first column and along the first row."
            )
            {
                Setting = Setting.Changeovers.Name,
            };
        }
    }

    /// <summary>A schedule as it was exported, a table with an id column, or bare ids.</summary>
    public static void ReadOrder(
        Source source,
        SettingValues settings,
        IReadOnlyDictionary<string, int> ids,
        List<Message> notices
    )
    {
        Document document = Document.Open(source, new SettingValues(), notices);
        List<string> order = [],
            early = [];
        bool maintained = false;
        string lastEnd = "";
        foreach (
            (string type, string id, string end) in document.IsJson
                ? document.ReadJson(root => Entries(root, new JsonProblem(source.Name), source.Name))
                : Entries(document.Tables, ids)
        )
        {
            if (type is "maintenance" or "changeover")
            {
                // Counted in pieces, a stop may lie inside the job above it, and is then not one before the next.
                maintained |=
                    type == "maintenance" && !(ProblemBuilder.CountsPieces(settings) && Moment(end) <= Moment(lastEnd));
                continue;
            }

            // CSV output puts an apostrophe before text that a spreadsheet would take for a formula.
            order.Add(id is ['\'', .. var bare] && !ids.ContainsKey(id) ? bare : id);
            early.AddRange(maintained ? [order[^1]] : []);
            (maintained, lastEnd) = (false, end);
        }

        settings.Set(
            Setting.Order,
            order.Count > 0 ? order : throw new InputException($"{source.Name} has no job ids.")
        );
        settings.Set(Setting.MaintainBefore, early);
    }

    private static Rational? Moment(string cell) =>
        DateText.MayBe(cell) && DateText.TryRead(cell, dayFirst: true, out WrittenDate date) ? date.Value.Ticks
        : Rational.TryParse(cell.Replace(',', '.'), out Rational time) ? time
        : null;

    /// <summary>Rewrites a time with a decimal point and its unit, or says what is wrong with it.</summary>
    private static string? Plain(ref string cell, string? mark, TimeUnit? unit)
    {
        string text = cell;
        string[] readings =
        [
            .. (
                mark is null ? ".,"
                : mark == "point" ? "."
                : ","
            )
                .Select(c =>
                    NumberText.TryRead(text, c, out Rational number) ? $"{number} {unit?.Symbol}".Trim()
                    : DurationText.TryRead(text, c, out number) ? $"{number} s"
                    : null
                )
                .OfType<string>()
                .Distinct(),
        ];
        cell = readings.FirstOrDefault("");
        return readings.Length == 0 || cell[0] == '-' ? $"expected a time of zero or more, but found {Quote(text)}."
            : readings.Length > 1
                ? $"{Quote(text)} could have a decimal point or a decimal comma. Say which with --decimal."
            : null;
    }

    private static List<(string Type, string Id, string End)> Entries(JsonElement root, JsonProblem json, string name)
    {
        json.RequireVersion(root);
        JsonElement list = root;
        if (root.ValueKind == JsonValueKind.Object && !root.TryGetProperty("schedule", out list))
        {
            root.TryGetProperty("order", out list);
        }

        return list.ValueKind != JsonValueKind.Array
            ? throw new InputException($"{name}: expected a result with a \"schedule\", or a list of ids.")
            :
            [
                .. list.EnumerateArray()
                    .Select(entry =>
                        entry.ValueKind != JsonValueKind.Object
                            ? ("job", json.Text(entry, "order"), "")
                            : (Member(entry, "type"), Member(entry, "id"), Member(entry, "end"))
                    ),
            ];

        string Member(JsonElement entry, string key) =>
            entry.TryGetProperty(key, out JsonElement value) ? json.Text(value, key) : "";
    }

    private static List<(string Type, string Id, string End)> Entries(
        List<Table> tables,
        IReadOnlyDictionary<string, int> ids
    )
    {
        // A schedule too long for one sheet goes on in the next.
        List<Table> sheets = tables.FindAll(table =>
            table.Sheet?.StartsWith(Output.WorkbookResult.ScheduleSheet, StringComparison.Ordinal) == true
        );
        List<(string, string, string)> entries = [];
        foreach (Table table in sheets.Count > 0 ? sheets : [tables.MaxBy(table => Header.Find(table, []).Score)!])
        {
            if (table.Count == 0 || (table.Texts(0).All(ids.ContainsKey) && (table.Count == 1 || table.Width(0) == 1)))
            {
                entries.AddRange(
                    Enumerable.Range(0, table.Count).SelectMany(table.Texts).Select(id => ("job", id, ""))
                );
                continue;
            }

            Layout layout = Layout.Of([table], new SettingValues(), []);
            int type = Column("type"),
                end = Column("end"),
                id = layout[Field.Id] >= 0 ? layout[Field.Id]
                : layout.Headers.Length == 1 ? 0
                : throw new InputException(
                    $"{table.Name} has no column of ids. Its headers are {List(layout.Headers.Select(Quote))}; call one \"id\"."
                );

            // A row with no id is a stop, or a total or the like. A job that lost its id is missed when the order is checked.
            entries.AddRange(
                Enumerable
                    .Range(layout.HeaderRow + 1, table.Count - layout.HeaderRow - 1)
                    .Select(row =>
                        (
                            Type: table[row, id].IsEmpty ? Header.Fold(table[row, type]) : "job",
                            table.Text(row, id),
                            table.Text(row, end)
                        )
                    )
                    .Where(entry => entry.Type == "maintenance" || entry.Item2 != "")
            );

            int Column(string name) => Array.FindIndex(layout.Headers, header => Header.Fold(header) == name);
        }

        return entries;
    }
}
