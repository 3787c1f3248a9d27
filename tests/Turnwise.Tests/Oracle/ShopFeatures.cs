namespace Turnwise.Tests.Oracle;

/// <summary>The shops that a generator draws from.</summary>
public enum ShopKind
{
    /// <summary>Each job on one machine, and nothing that the exact method cannot do.</summary>
    Exact,

    /// <summary>One machine, with any rules.</summary>
    OneMachine,

    /// <summary>Up to three machines, with a few rules each time.</summary>
    Sparse,

    /// <summary>Up to three machines, with about half of all rules at once.</summary>
    Dense,
}

internal enum Feature
{
    Fractions,
    ZeroDurations,
    Steps,
    After,
    Deadlines,
    Pins,
    Maintenance,
    WearLimit,
    Calendar,
    Overrides,
    Copies,
    Formulas,
    ManyAgents,
    Focus,
    Alternatives,
    LinksBetweenMachines,
    Waits,
    Releases,
    FixedStarts,
    Changeovers,
    MaintainOnChange,
    ForbiddenChanges,
    CurrentFamily,
    NoPause,
    Sums,
}

/// <summary>The features of one random shop. Each is drawn on its own, so no combination is avoided.</summary>
internal sealed class ShopFeatures
{
    private static readonly Feature[] Hard =
    [
        Feature.Alternatives,
        Feature.LinksBetweenMachines,
        Feature.Waits,
        Feature.Releases,
        Feature.FixedStarts,
        Feature.Changeovers,
        Feature.MaintainOnChange,
        Feature.ForbiddenChanges,
        Feature.CurrentFamily,
        Feature.NoPause,
        Feature.Sums,
    ];

    // Most other rules show only together with these.
    private static readonly Feature[] Common = [Feature.Maintenance, Feature.Steps, Feature.LinksBetweenMachines];
    private static readonly Rational[] Fractions = [0, 0, 0.5m, 0.25m, (Rational)1 / 3];

    private readonly Random _random;
    private readonly HashSet<Feature> _features = [];

    public ShopFeatures(Random random, ShopKind kind)
    {
        _random = random;
        int rarity = kind is ShopKind.Dense or ShopKind.Exact ? 2 : 4;
        foreach (Feature feature in Enum.GetValues<Feature>())
        {
            if (random.OneIn(rarity) || (Common.Contains(feature) && random.OneIn(2)))
            {
                _features.Add(feature);
            }
        }

        if (kind == ShopKind.Exact)
        {
            _features.ExceptWith(Hard);
        }
    }

    public bool Has(Feature feature) => _features.Contains(feature);

    /// <summary>Whether the shop has a feature, and it falls on this job or machine.</summary>
    public bool Hits(Feature feature, int oneIn) => Has(feature) && _random.OneIn(oneIn);

    public Rational Time(int least, int most) =>
        _random.Next(least, most + 1) + (Has(Feature.Fractions) ? _random.Pick(Fractions) : 0);
}
