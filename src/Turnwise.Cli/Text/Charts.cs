using Turnwise.Messages;

namespace Turnwise.Cli.Text;

/// <summary>The Gantt strip and the trade-off curve, in characters.</summary>
internal static class Charts
{
    private const int MaxLanes = 8,
        CurveRows = 12;
    private static readonly Ink[] Inks = [Ink.Blue, Ink.Yellow, Ink.Green, Ink.Magenta, Ink.Cyan];

    /// <summary>A lane per agent. A cell is solid where the agent has the machine for most of it, and dotted where the shop is closed.</summary>
    public static void Gantt(Page page, Schedule schedule, Func<Rational, string> time)
    {
        ResolvedProblem model = schedule.Model;
        int agents = Math.Min(model.Agents.Count, MaxLanes);
        string[] lanes =
        [
            .. model.Agents.Names.Take(agents).Select(name => Phrases.Shorten(name, 16)),
            "maintenance",
            "changeover",
        ];
        lanes[agents - 1] =
            model.Agents.Count > MaxLanes ? $"{model.Agents.Count - MaxLanes + 1} others" : lanes[agents - 1];
        int label = lanes.Max(Page.Measure) + 1,
            width = Math.Min(72, page.Width - label - 3);
        Rational end = schedule.Rows.Max(row => row.End);
        double perUnit = width / (double)end;
        if (!double.IsFinite(perUnit) || perUnit == 0)
        {
            return;
        }

        double[][] busy = [.. lanes.Select(_ => new double[width])];
        double[] open = new double[width];
        foreach (Schedule.Row row in schedule.Rows)
        {
            Fill(
                busy[
                    row.Job >= 0 ? Math.Min(model.Agents.Of[row.Job], agents - 1)
                    : row.Job == Schedule.MaintenanceRow ? agents
                    : agents + 1
                ],
                row.Start,
                row.End
            );
        }

        foreach ((Rational opens, Rational closes) in model.Hours?.Opens.Zip(model.Hours.Closes) ?? [(0, end)])
        {
            Fill(open, opens, closes);
        }

        page.Line();
        foreach (int lane in Enumerable.Range(0, lanes.Length).Where(lane => lane < agents || busy[lane].Sum() > 0))
        {
            page.Add(Page.Pad(lanes[lane], label))
                .Add("│", Ink.Dim)
                .Add(
                    string.Concat(
                        busy[lane]
                            .Select(
                                (share, cell) =>
                                    open[cell] < 0.01 ? '·'
                                    : share > 0.66 ? '█'
                                    : share > 0.33 ? '▒'
                                    : share > 0.001 ? '░'
                                    : ' '
                            )
                    ),
                    lane < agents ? Inks[lane % Inks.Length] : Ink.Dim
                )
                .Line("│", Ink.Dim);
        }

        page.Line(new string(' ', label) + Ends(time(0), time(end), width + 2), Ink.Dim);

        void Fill(double[] cells, Rational start, Rational stop)
        {
            (double from, double to) = ((double)start * perUnit, Math.Min(width, (double)stop * perUnit));
            for (int cell = (int)Math.Min(width, from); cell < to; cell++)
            {
                cells[cell] += Math.Min(to, cell + 1) - Math.Max(from, cell);
            }
        }
    }

    public static void TradeOff(Page page, Front front, Schedule own, string[] agents)
    {
        (Rational[] first, Rational[] last) = (front.Points[0].Values, front.Points[^1].Values);
        (string top, string bottom) = (Phrases.Shorten($"{first[1]}", 20), Phrases.Shorten($"{last[1]}", 20));
        int label = Math.Max(top.Length, bottom.Length) + 1,
            width = Math.Min(60, page.Width - label - 3);
        char[][] grid = [.. Enumerable.Range(0, CurveRows).Select(_ => new string(' ', width).ToCharArray())];
        bool ownShown = Plot(own.Values, '×');
        foreach (FrontPoint point in front.Points)
        {
            Plot(point.Values, '●');
        }

        page.Line();
        page.Add(new string(' ', label)).Line(agents[1], Ink.Bold);
        for (int row = 0; row < CurveRows; row++)
        {
            page.Add(
                    Page.Pad(
                        row == 0 ? $"{top} "
                            : row == CurveRows - 1 ? $"{bottom} "
                            : "",
                        label,
                        right: true
                    ) + "│",
                    Ink.Dim
                )
                .Line(new string(grid[row]).TrimEnd(), Ink.Blue);
        }

        page.Add($"{new string(' ', label)}└{new string('─', width)} ", Ink.Dim).Line(agents[0], Ink.Bold);
        page.Line(new string(' ', label + 1) + Ends($"{first[0]}", $"{last[0]}", width), Ink.Dim);
        if (ownShown && Array.Exists(grid, row => row.Contains('×')))
        {
            page.Line($"{new string(' ', label + 1)}× is the list's own order", Ink.Dim);
        }

        bool Plot(Rational[] costs, char mark)
        {
            (double x, double y) = (
                (double)((costs[0] - first[0]) / (last[0] - first[0])),
                (double)((first[1] - costs[1]) / (first[1] - last[1]))
            );
            bool inside = x is >= 0 and <= 1 && y is >= 0 and <= 1;
            if (inside)
            {
                grid[(int)Math.Round(y * (CurveRows - 1))][(int)Math.Round(x * (width - 1))] = mark;
            }

            return inside;
        }
    }

    private static string Ends(string left, string right, int width) =>
        left + right.PadLeft(Math.Max(right.Length + 1, width - left.Length));
}
