namespace TriPoly.Cli;

/// <summary>A fault in the command line or its files. The message names the cause and the remedy.</summary>
internal sealed class UsageException(string message) : Exception(message);
