using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>Reads a previous plan from JSON: a result, its schedule, or an array of ids.</summary>
internal sealed class JsonPlanReader(string document, TodaysList today)
{
    private readonly JsonValueReader _values = new(document);

    public WrittenPlan Read(JsonElement root)
    {
        List<OrderEntry> entries = new JsonOrderReader(document).Read(root);
        WrittenPlan plan = root.ValueKind == JsonValueKind.Object ? ReadHead(root) : new WrittenPlan(document);
        var assembler = new PlanAssembler(today, plan);
        int index = 0;
        foreach (JsonElement element in JsonOrderReader.FindList(root).GetValueOrDefault().EnumerateArray())
        {
            OrderEntry entry = entries[index];
            index++;
            string path = $"entry {index}";
            if (entry is { Kind: EntryKind.Job, Id: "" })
            {
                throw _values.Refuse(path, PreviousPlanMessages.PlanEntryLacksId());
            }

            if (element.ValueKind == JsonValueKind.Object)
            {
                assembler.Add(entry, ReadState(element, path), job => WithDetails(job, element, path));
            }
            else
            {
                assembler.Add(entry, MachineState.Unknown, job => job);
            }
        }

        return plan;
    }

    private WrittenPlan ReadHead(JsonElement root)
    {
        var plan = new WrittenPlan(document)
        {
            Start = ReadTime(root, PlanKeys.Start, JsonValueReader.RootPath)?.Date,
            Unit = ReadUnit(root),
            TimeZone = ReadText(root, Setting.TimeZone.Name),
        };
        foreach ((string machine, MachineState state) in ReadStates(root, Setting.Machines.Name) ?? [])
        {
            plan.AddStateAtStart(machine, state);
        }

        plan.StatesToday = ReadStates(root, PlanKeys.MachinesToday);
        return plan;
    }

    private TimeUnit? ReadUnit(JsonElement root)
    {
        if (ReadText(root, Setting.Unit.Name) is not { } text)
        {
            return null;
        }

        return TimeUnit.Find(text)
            ?? throw _values.Refuse(Setting.Unit.Name, SettingMessages.NotAChoice(Setting.Unit.Choices, text));
    }

    private Dictionary<string, MachineState>? ReadStates(JsonElement root, string key)
    {
        if (!root.TryGetProperty(key, out JsonElement machines) || machines.ValueKind != JsonValueKind.Array)
        {
            return null;
        }

        Dictionary<string, MachineState> states = [];
        foreach (JsonElement machine in machines.EnumerateArray())
        {
            if (machine.ValueKind != JsonValueKind.Object)
            {
                throw _values.Unexpected(key, JsonMessages.AJsonObject(), machine);
            }

            states[today.Machines.Of(_values.TextOrEmpty(machine, "name"))] = ReadState(machine, key);
        }

        return states;
    }

    private MachineState ReadState(JsonElement holder, string path) =>
        new(ReadAmount(holder, PlanKeys.SinceMaintenance, path), ReadText(holder, PlanKeys.CurrentFamily));

    private WrittenJob WithDetails(WrittenJob job, JsonElement entry, string path) =>
        job with
        {
            Start = ReadTime(entry, PlanKeys.Start, path),
            End = ReadTime(entry, PlanKeys.End, path),
            Due = ReadTime(entry, PlanKeys.Due, path),
            Wear = new JobWear(
                ReadText(entry, PlanKeys.Family),
                ReadAmount(entry, PlanKeys.Quantity, path),
                ReadAmount(entry, PlanKeys.RunningTime, path)
            ),
        };

    private string? ReadText(JsonElement holder, string key) =>
        holder.TryGetProperty(key, out JsonElement value) && value.ValueKind != JsonValueKind.Null
            ? _values.Text(value, key)
            : null;

    private Rational? ReadAmount(JsonElement holder, string key, string path)
    {
        if (ReadText(holder, key) is not { } text)
        {
            return null;
        }

        return PlanNumbers.Read(text, DecimalMark.Point) is { Sign: >= 0 } amount
            ? amount
            : throw Unexpected(holder, key, path, PreviousPlanMessages.AnAmountOfWear());
    }

    private WrittenTime? ReadTime(JsonElement holder, string key, string path)
    {
        if (ReadText(holder, key) is not { } text)
        {
            return null;
        }

        if (PlanNumbers.Read(text, DecimalMark.Point) is { } number)
        {
            return WrittenTime.Of(number);
        }

        return DateText.StartsWithYear(text) && DateText.TryRead(text, DateOrder.DayFirst, out WrittenDate date)
            ? WrittenTime.Of(date)
            : throw Unexpected(holder, key, path, PreviousPlanMessages.ATimeOfAPlan());
    }

    private InputException Unexpected(JsonElement holder, string key, string path, Message expected) =>
        _values.Unexpected(
            path == JsonValueReader.RootPath ? key : $"{path}, {key}",
            expected,
            holder.GetProperty(key)
        );
}
