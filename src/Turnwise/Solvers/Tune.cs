namespace Turnwise.Solvers;

internal static class Tune
{
    public static readonly double A = Get("TA", 0), B = Get("TB", 0.01), C = Get("TC", 500), D = Get("TD", 0), E = Get("TE", 0), F = Get("TF", 0);

    private static double Get(string name, double usual) => Environment.GetEnvironmentVariable(name) is { } text ? double.Parse(text) : usual;
}
