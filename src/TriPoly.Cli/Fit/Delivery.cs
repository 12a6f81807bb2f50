namespace TriPoly.Cli;

/// <summary>The three forms of a command's outcome. Each is made only if it is asked for.</summary>
internal sealed record Forms(Func<string> Summary, Func<string> Json, Func<string> Report);

/// <summary>The forms in which a command was asked for its outcome, and where they go.</summary>
/// <param name="PrintsJson">Whether standard output gets the JSON in place of the summary.</param>
/// <param name="Save">Where the JSON is saved, if anywhere.</param>
/// <param name="Report">Where the report is written, if anywhere.</param>
internal sealed record Delivery(bool PrintsJson, Destination? Save, Destination? Report)
{
    public void Give(Forms forms, Terminal terminal, ProgressLine progress)
    {
        string? json = PrintsJson ? Render(forms.Json) : null;

        // A file that cannot be written must not lose the printed result, nor a closed pipe the files.
        try
        {
            terminal.Output.Write(json ?? Render(forms.Summary));
            terminal.Output.Flush();
        }
        finally
        {
            Save?.Write(json ?? Render(forms.Json), terminal);
            Report?.Write(Render(forms.Report), terminal);
        }

        string Render(Func<string> form) => progress.During("Writing", form);
    }
}
