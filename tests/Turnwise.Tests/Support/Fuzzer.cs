using System.Globalization;

namespace Turnwise.Tests.Support;

/// <summary>
/// Seeded damage to good input. Each run ends in a result or a refusal. TURNWISE_FUZZ sets the number of runs of each
/// kind.
/// </summary>
internal static class Fuzzer
{
    private const int BadInput = 2;

    private static readonly string[] Formats = ["text", "json", "csv"];

    private static readonly string[] Splinters =
    [
        "\"",
        ",",
        ";",
        "\t",
        "\n",
        "\r",
        "\0",
        " ",
        "-",
        "+",
        "*",
        "^",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ":",
        "/",
        ".",
        "=",
        "#",
        "|",
        "<",
        ">",
        "&",
        "!",
        "never",
        "none",
        "0",
        "9",
        "24",
        "60",
        "1e99",
        "1e-99",
        "99999999999999999999",
        "0000",
        "9999",
        "max(",
        "h",
        "T",
        "Z",
        "pm",
        "年",
        "日",
        "İ",
        "٣",
        "²",
        "😀",
        "\u202e",
        "\ufeff",
        "null",
        "\\ud800",
    ];

    private static int Runs =>
        int.Parse(Environment.GetEnvironmentVariable("TURNWISE_FUZZ") ?? "400", CultureInfo.InvariantCulture);

    public static string Format(Random random) => Formats[random.Next(Formats.Length)];

    /// <summary>Up to three edits, each of which may cut a little and put in a splinter or a copied piece.</summary>
    public static string Damage(string text, Random random)
    {
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(text.Length + 1);
            int cut = random.Next(3) == 0 ? random.Next(5) : 0;
            int pieceStart = random.Next(text.Length + 1);
            string inserted = random.Next(4) switch
            {
                0 => "",
                1 => text[pieceStart..Math.Min(text.Length, pieceStart + 6)],
                _ => Splinters[random.Next(Splinters.Length)],
            };
            text = text.Remove(at, Math.Min(cut, text.Length - at)).Insert(at, inserted);
        }

        return text;
    }

    private static bool EndsProperly(Run run) =>
        run.Exit switch
        {
            0 or 1 or 3 => true,
            BadInput => run.Error.Contains("turnwise: ") && !run.Error.Contains("enough memory"),
            _ => false,
        };

    public static async Task Fuzz(Func<Random, Run> attempt)
    {
        int refusals = 0;
        for (int seed = 0; seed < Runs; seed++)
        {
            // The wait only turns a hang into a failure that names its seed.
            Task<Run> running = Task.Run(() => attempt(new Random(seed)));
            Assert.True(
                await Task.WhenAny(running, Task.Delay(TimeSpan.FromMinutes(2))) == running,
                $"Seed {seed} hangs."
            );
            Run run = await running;
            Assert.True(EndsProperly(run), $"Seed {seed} ends with {run.Exit}: {run.Error}");
            if (run.Exit == BadInput)
            {
                refusals++;
            }
        }

        // If all were refused, the good input might be at fault itself. If none were, the damage might not arrive.
        Assert.InRange(refusals, 1, Runs - 1);
    }
}
