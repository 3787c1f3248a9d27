using Turnwise.Formats.Cells;
using Turnwise.Planning.Output;
using static Turnwise.Tests.Formats.Samples;

namespace Turnwise.Tests.Formats;

public class RoundedNumberTests
{
    [Theory]
    [InlineData("2.66666666666667", "h", 8, 3)]
    [InlineData("2.6666666666666665", null, 8, 3)]
    [InlineData("0.66666666666666663", null, 2, 3)]
    [InlineData("2.666666667", "h", 8, 3)]
    [InlineData("0.33333334", null, 1, 3)]
    [InlineData("0.30000000000000004", null, 3, 10)]
    [InlineData("2.9999999999999996", null, 3, 1)]
    [InlineData("14.2857142857143", "min", 100, 7)]
    [InlineData("0.0169444444444444", "h", 61, 3600)]
    [InlineData("0.111111111111111", "d", 1, 9)]
    [InlineData("2.66666666662786", "h", 8, 3)]
    public void A_float_s_print_is_taken_as_its_value(string print, string? unit, int numerator, int denominator) =>
        Assert.Equal(
            (Rational)numerator / denominator,
            FloatPrint.Original(Rational.Parse(print), TimeUnit.Find(unit))
        );

    [Theory]
    [InlineData("2.67")]
    [InlineData("2.66667")]
    [InlineData("1.000001")]
    [InlineData("1.00000001")]
    [InlineData("1.0000000001")]
    [InlineData("1.015625")]
    [InlineData("0.000000001234567")]
    [InlineData("3.14159265358979")]
    [InlineData("0.33333333333333333333333333")]
    [InlineData("1e-400")]
    public void Any_other_number_stays(string number) =>
        Assert.Null(FloatPrint.Original(Rational.Parse(number), TimeUnit.Hour));

    [Fact]
    public void Three_jobs_of_160_minutes_fill_a_Friday()
    {
        Run run = Solve("thirds.xlsx", "--start \"2026-03-06 08:00\" --shifts \"Mon-Fri 08:00-16:00\"");
        Assert.Equal("0", run.Objective());
        Assert.Contains("\"2.66666666666667\" as 160 min", run.Error);
    }

    [Fact]
    public void Three_jobs_of_40_minutes_meet_a_deadline_of_two_hours() =>
        Assert.Equal("2", Solve("thirds-deadline.xlsx").Objective());

    [Theory]
    [InlineData("duration;deadline\n0,666666666666667;2\n1,33333333333333;\n", "2")]
    [InlineData("duration\n0.666666666666667 h\n1.33333333333333 h", "120")]
    [InlineData(
        """[{"duration":0.6666666666666667,"deadline":0.6666666666666666},{"duration":1.3333333333333333}]""",
        "2"
    )]
    [InlineData(
        """{"maintainEvery":1,"maintenance":0.666666667,"jobs":[{"duration":1},{"duration":0.333333333}]}""",
        "2"
    )]
    public void Prints_are_restored_in_every_kind_of_file(string list, string end) =>
        Assert.Equal(end, SolveText(list).Objective());

    [Theory]
    [InlineData("duration\n0.333333333333333")]
    [InlineData("hours\n0.142857142857143")]
    [InlineData("hours\n2.66666666666667")]
    public void A_saved_problem_has_the_same_durations(string list)
    {
        var saved = new MemoryStream();
        ProblemFile.Write(Read(list), saved);
        Assert.Equal(Read(list).Problem.Jobs[0].Duration, Read(saved.ToArray()).Problem.Jobs[0].Duration);
    }
}
