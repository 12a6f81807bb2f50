using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using TriPoly.Interactive;

namespace TriPoly.NotebookRunner;

/// <summary>Runs a notebook in a fresh C# kernel inside this process.</summary>
internal static partial class HostedKernel
{
    /// <summary>Returns the notebook with its outputs. It stops at the first cell that fails.</summary>
    public static async Task<Notebook> RunAsync(Notebook notebook)
    {
        var home = Environment.CurrentDirectory;
        Environment.CurrentDirectory = notebook.File.DirectoryName ?? home;
        try
        {
            using var csharp = new CSharpKernel().UseKernelHelpers();
            using var kernel = new CompositeKernel { csharp };
            kernel.DefaultKernelName = csharp.Name;
            var cells = new List<Cell>();
            foreach (var cell in notebook.Cells)
            {
                cells.Add(cell.IsProse || cells.Any(done => done.Error is not null) ? cell : await RunAsync(kernel, csharp, cell));
            }

            return notebook with { Cells = cells };
        }
        finally
        {
            Environment.CurrentDirectory = home;
        }
    }

    private static async Task<Cell> RunAsync(Kernel kernel, CSharpKernel csharp, Cell cell)
    {
        string[] packages = [.. PackageLine().Matches(cell.Source).Select(match => match.Groups["name"].Value)];
        if (packages.FirstOrDefault(package => !File.Exists(AssemblyOf(package))) is { } missing)
        {
            return cell with
            {
                HasRun = true,
                Error = $"The runner restores no packages, and was built without {missing}. Add it to TriPoly.NotebookRunner.csproj, or use dotnet-repl.",
            };
        }

        var events = new List<KernelEvent>();
        if (packages.Length > 0)
        {
            csharp.AddAssemblyReferences(packages.SelectMany(WithDependencies).Distinct().Select(AssemblyOf));
        }

        // A hosted kernel does not run a package's extension.dib.
        if (packages.Contains("TriPoly.Interactive"))
        {
            events.AddRange((await kernel.SendAsync(new SubmitCode($"{typeof(NotebookDisplay).FullName}.{nameof(NotebookDisplay.Register)}();"))).Events);
        }

        events.AddRange((await kernel.SendAsync(new SubmitCode(PackageLine().Replace(cell.Source, "")))).Events);

        // The frames after this mark are the kernel's own.
        var error = events.OfType<CommandFailed>().FirstOrDefault()?.Message.Split("--- End of stack trace")[0].TrimEnd();
        return cell with { HasRun = true, Outputs = Outputs(events), Error = error };
    }

    private static string AssemblyOf(string name) => Path.Combine(AppContext.BaseDirectory, name + ".dll");

    /// <summary>An assembly and those it needs, apart from the framework's and the kernel's own.</summary>
    private static IEnumerable<string> WithDependencies(string name) =>
        System.Reflection.Assembly.LoadFrom(AssemblyOf(name)).GetReferencedAssemblies().Select(reference => reference.Name ?? "")
            .Where(reference => File.Exists(AssemblyOf(reference)) && !reference.StartsWith("Microsoft.", StringComparison.Ordinal))
            .SelectMany(WithDependencies).Prepend(name);

    private static List<Output> Outputs(IEnumerable<KernelEvent> events)
    {
        var outputs = new List<Output>();
        foreach (var shown in events.OfType<DisplayEvent>())
        {
            if (shown.FormattedValues.FirstOrDefault() is not { } value)
            {
                continue;
            }

            var output = new Output(shown is StandardOutputValueProduced or StandardErrorValueProduced ? null : value.MimeType, value.Value);
            if (output.MimeType is null && outputs is [.., { MimeType: null } printed])
            {
                outputs[^1] = printed with { Content = printed.Content + output.Content };
            }
            else
            {
                outputs.Add(output);
            }
        }

        return outputs;
    }

    [GeneratedRegex("""^#r\s+"nuget:\s*(?<name>[\w.-]+)[^"\n]*"[ \t]*$""", RegexOptions.Multiline)]
    private static partial Regex PackageLine();
}
