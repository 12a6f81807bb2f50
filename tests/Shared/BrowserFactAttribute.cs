namespace TriPoly.Testing;

/// <summary>A test that is reported as skipped where <see cref="Browser"/> finds no Chromium.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser.SkipReason;
}

/// <summary>A theory that is reported as skipped where <see cref="Browser"/> finds no Chromium.</summary>
public sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Browser.SkipReason;
}
