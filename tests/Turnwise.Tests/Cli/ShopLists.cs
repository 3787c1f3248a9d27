namespace Turnwise.Tests.Cli;

/// <summary>Small shops with one best plan each.</summary>
internal static class ShopLists
{
    /// <summary>Under <see cref="Maintained"/>, P1 runs a1, a stop and b1 until 4, and P2 runs a2 until 2.</summary>
    public const string Fixed = "id,agent,machine,duration,due\na1,A,P1,2,2\nb1,B,P1,1,4\na2,A,P2,2,1\n";

    public const string Maintained = "--maintain-every 1 --maintenance 1";

    /// <summary>Both steps end after the order's due date.</summary>
    public const string LateOrder = "id,step,machine,duration,due\nK1,10,Saw,3,1\nK1,20,Drill,2,1\n";

    /// <summary>Either job on either machine, where the list's own order would take the slow one for b.</summary>
    public const string Choice = "id,agent,machine,duration,due\na,A,L1=1|L2=2,1,2\nb,B,L1=2|L2=9,2,2\n";
}
