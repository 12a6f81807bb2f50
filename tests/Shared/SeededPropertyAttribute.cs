using FsCheck.Xunit;

namespace TriPoly.Testing;

/// <summary>An FsCheck property that sees the same cases on every run. Set TRIPOLY_SEED to see others.</summary>
public sealed class SeededPropertyAttribute : PropertyAttribute
{
    public SeededPropertyAttribute()
    {
        Replay = $"{Environment.GetEnvironmentVariable("TRIPOLY_SEED") ?? "2016"},214749";
        QuietOnSuccess = true;
    }
}
