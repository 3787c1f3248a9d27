namespace Turnwise.Formulas;

/// <summary>The kinds of node in an <see cref="Expression"/>. A difference is a sum with a product by -1.</summary>
internal enum Operation
{
    Constant,
    Variable,
    Sum,
    Product,
    Power,
    Max,
    Min,
}
