using Google.OrTools.Sat;

namespace Turnwise.OrTools;

/// <summary>The values of a model's variables, whether from a finished search or from one that goes on.</summary>
internal sealed class ModelSolution(IList<long> values)
{
    public long ValueOf(IntVar variable) => values[variable.GetIndex()];

    /// <summary>For a literal that is not a negation.</summary>
    public bool IsTrue(ILiteral literal) => values[literal.GetIndex()] != 0;
}
