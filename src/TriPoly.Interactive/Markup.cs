namespace TriPoly.Interactive;

/// <summary>An output in both of its forms: for a browser, and for a terminal.</summary>
internal sealed record Markup(string Html, string Text);
