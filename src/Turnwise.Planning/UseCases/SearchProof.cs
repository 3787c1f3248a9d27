using System.Text.Json;
using Turnwise.Checking;
using Turnwise.Formats.Output;
using Turnwise.Planning.Reading.Json;

namespace Turnwise.Planning.UseCases;

/// <summary>
/// What a search has shown about its plan. The page keeps this beside the plan and drops it with any change, so that a
/// server which remembers nothing can still give the plan its status.
/// </summary>
internal sealed class SearchProof
{
    private const string IsOptimalKey = "isOptimal";
    private const string CostsKey = "costs";
    private const string ObjectivesKey = "objectives";
    private const string BoundKey = "bound";
    private const string MeasuresKey = "measures";
    private const string ProvenMeasuresKey = "provenMeasures";

    private static readonly JsonValueReader Values = new(document: "");

    public required bool IsOptimal { get; init; }

    public required IReadOnlyList<Rational> Costs { get; init; }

    public required IReadOnlyList<Rational> Objectives { get; init; }

    public required Rational? Bound { get; init; }

    /// <summary>The values of the problem's further measures, by rank.</summary>
    public required IReadOnlyList<Rational> Measures { get; init; }

    /// <summary>The ranks of those that are proven.</summary>
    public required IReadOnlyList<Rational> ProvenMeasures { get; init; }

    public static SearchProof Of(Solution solution) =>
        new()
        {
            IsOptimal = solution.Status == Status.Optimal,
            Costs = solution.Schedule.Values,
            Objectives = solution.Objectives,
            Bound = solution.Bound,
            Measures = [.. solution.Measures.Select(measure => measure.Value)],
            ProvenMeasures =
            [
                .. solution.Measures.Index().Where(own => own.Item.IsProven).Select(own => (Rational)own.Index),
            ],
        };

    public static SearchProof Read(JsonElement proof) =>
        new()
        {
            IsOptimal =
                proof.TryGetProperty(IsOptimalKey, out JsonElement flag) && flag.ValueKind == JsonValueKind.True,
            Costs = Numbers(proof, CostsKey),
            Objectives = Numbers(proof, ObjectivesKey),
            Bound = Numbers(proof, BoundKey) is [var bound] ? bound : null,
            Measures = Numbers(proof, MeasuresKey),
            ProvenMeasures = Numbers(proof, ProvenMeasuresKey),
        };

    public void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean(IsOptimalKey, IsOptimal);
        WriteNumbers(CostsKey, Costs);
        WriteNumbers(ObjectivesKey, Objectives);
        WriteNumbers(BoundKey, Bound is { } bound ? [bound] : []);
        WriteNumbers(MeasuresKey, Measures);
        WriteNumbers(ProvenMeasuresKey, ProvenMeasures);
        json.WriteEndObject();

        // Fractions, since decimals would be rounded.
        void WriteNumbers(string key, IEnumerable<Rational> numbers) =>
            json.WriteStrings(key, numbers.Select(number => $"{number.Numerator}/{number.Denominator}"));
    }

    /// <summary>Null where the schedule lacks the costs or the measures that this was shown for.</summary>
    public Solution? SolutionOf(Schedule schedule)
    {
        IEnumerable<Rational> values = schedule.Problem.Stated.Then.Select(measure =>
            MeasureCounter.ValueOf(measure, schedule)
        );
        if (!schedule.Values.SequenceEqual(Costs) || !values.SequenceEqual(Measures))
        {
            return null;
        }

        IEnumerable<MeasureValue> measures = schedule
            .Problem.Stated.Then.Zip(Measures)
            .Select((own, rank) => new MeasureValue(own.First, own.Second, ProvenMeasures.Contains(rank)));
        return new Solution(schedule.Problem, IsOptimal ? Status.Optimal : Status.Feasible, schedule)
        {
            Objectives = Objectives,
            Bound = Bound,
            Measures = [.. measures],
            NoticeMessages = schedule.Problem.Notices(),
        };
    }

    private static Rational[] Numbers(JsonElement proof, string key) =>
        proof.TryGetProperty(key, out JsonElement texts) ? [.. Values.Texts(texts, key).SelectMany(Fraction)] : [];

    private static Rational[] Fraction(string text) =>
        text.Split('/') is [var above, var below]
        && Rational.TryParse(above, out Rational numerator)
        && Rational.TryParse(below, out Rational denominator)
        && !denominator.IsZero
            ? [numerator / denominator]
            : [];
}
