namespace TriPoly.Testing;

/// <summary>A test that is reported as skipped where <see cref="Repository.ReferenceData"/> is absent.</summary>
public sealed class ReferenceDataFactAttribute : FactAttribute
{
    public ReferenceDataFactAttribute()
    {
        if (!Directory.Exists(Repository.ReferenceData))
        {
            Skip = "The reference data is not beside this checkout.";
        }
    }
}
