using System.Text;
using static Turnwise.Tests.Support.Fuzzer;

namespace Turnwise.Tests.Files;

/// <summary>Damaged lists, problems and options for one machine.</summary>
public class FuzzTests
{
    private const string List =
        "id,agent,duration (h),due,weight,after,deadline,family\na,A,1.5,2026-03-02 12:00,2,,,red\n"
        + "b,B,\"2\",2026-03-03,1,a,2026-03-09,blue\nc,B,0:45,2 Mar 2026,1,,,red\nTotal,,4.25,,,,\n";
    private const string Dated = "front --start 2026-03-02 --time-limit 1";

    [Theory]
    [InlineData("--cost", "w*max(0,C-d)^2 + min(C, 3.5*p)")]
    [InlineData("--objective", "2*A + max([B], 1)^2")]
    [InlineData("--shifts", "Mon-Fri 08:00-12:00,13:00-17:00; Sat 22:00-06:00")]
    [InlineData("--closed", "2026-03-02 10:00/2026-03-03")]
    [InlineData("--changeover", "1 h 30 min")]
    [InlineData("--limit", "A=12.5")]
    public async Task Damaged_options(string option, string good) =>
        await Fuzz(random =>
            Folder.Call(
                ["solve", "-", "--start", "2026-03-02", "--time-limit", "1", $"{option}={Damage(good, random)}"],
                Encoding.UTF8.GetBytes(List)
            )
        );

    [Theory]
    [InlineData("1 h 30 min", "2026-03-02T14:30:00.5+01:00")]
    [InlineData("PT2H30M", "Mon, 2nd March 2026 at 2:30 pm")]
    [InlineData("1.234,5", "2026年3月2日 下午2:30")]
    [InlineData("12:30:15", "02/13/26 24:00")]
    public async Task Damaged_durations_and_dates(string duration, string date) =>
        await Fuzz(random =>
        {
            string row =
                random.Next(2) == 0 ? $"{Damage(duration, random)}\t{date}" : $"{duration}\t{Damage(date, random)}";
            return Folder.Piped(
                $"hours\tdue\n{row}\n",
                $"solve --start 2026-03-02 --time-zone Europe/Berlin --format {Format(random)}"
            );
        });

    [Fact]
    public async Task Damaged_tables() =>
        await Fuzz(random => Folder.Piped(Damage(List, random), $"{Dated} --format {Format(random)}"));

    [Theory]
    [InlineData("machine-shop.json")]
    [InlineData("tablet-press.json")]
    public async Task Damaged_problems(string example)
    {
        string good = File.ReadAllText(Folder.Example(example));
        await Fuzz(random => Folder.Piped(Damage(good, random), $"solve --time-limit 1 --format {Format(random)}"));
    }

    [Fact]
    public async Task Damaged_cells_of_a_workbook() =>
        await Fuzz(random =>
        {
            string id = Damage("a", random);
            int durationFormat = random.Next(60);
            string duration = Damage("0.25", random);
            int dueFormat = random.Next(60);
            string due = random.Next(2) == 0 ? "46083.5" : Damage("46083.5", random);
            string[] row = [id, NumberCell(duration, durationFormat), NumberCell(due, dueFormat)];
            return Folder.Piped(new Xlsx().Sheet("Jobs", ["id", "hours", "due"], row).Bytes(), Dated);
        });

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("xls")]
    public async Task Damaged_bytes(string kind) =>
        await Fuzz(random =>
        {
            byte[] bytes =
                kind == "xls" ? File.ReadAllBytes(Xlsx.OldWorkbook) : Encoding.GetEncoding(kind).GetBytes(List);
            for (int hits = random.Next(1, 5); hits > 0; hits--)
            {
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            }

            return Folder.Piped(random.Next(8) == 0 ? bytes[..random.Next(bytes.Length)] : bytes, Dated);
        });

    private static string NumberCell(string value, int format) => $"<c s=\"{format}\"><v>{value}</v></c>";
}
