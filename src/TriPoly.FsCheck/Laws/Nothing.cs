namespace TriPoly;

/// <summary>What is given to a minorizer that depends on its anchor alone.</summary>
internal readonly struct Nothing
{
    public static Arbitrary<Nothing> Given { get; } = Gen.Constant(default(Nothing)).ToArbitrary();
}
