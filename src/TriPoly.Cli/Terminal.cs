using System.Text;
using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>
/// The standard streams: results go to <see cref="Output"/>; warnings, errors and progress go to <see cref="Error"/>.
/// </summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Error, Func<bool> CanRedraw)
{
    /// <summary>About 800 draws, so that writing them costs little beside drawing them.</summary>
    private const int BufferCharacters = 1 << 14;

    /// <summary>With the start of the process, this stays under two seconds.</summary>
    private const double UsualQuietSeconds = 1.5;

    /// <summary>How long a command works before it shows progress.</summary>
    public double QuietSeconds { get; init; } = double.PositiveInfinity;

    public static Terminal OfProcess() =>
        (OperatingSystem.IsWindows() ? OfWindows() : OfUnix()) with { QuietSeconds = UsualQuietSeconds };

    /// <summary>
    /// A terminal that writes to two streams. Those that are a Windows console take UTF-16, and all others UTF-8.
    /// </summary>
    public static Terminal Over(Func<Stream> openInput, Sink output, Sink error) => new(
        openInput,
        Writer(output, autoFlush: output.IsWindowsConsole),
        Writer(error with { Stream = new MessageStream(error.Stream) }, autoFlush: true),
        () => !Console.IsErrorRedirected);

    public void Warn(string warning) => Error.WriteLine($"warning: {UserText.Printable(warning)}");

    /// <summary>Reads a file, or standard input for "-", and puts its name in front of any fault.</summary>
    public T Read<T>(string path, Func<Stream, T> read)
    {
        try
        {
            using Stream stream = path == "-"
                ? OpenInput()
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return read(stream);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            string name = path == "-" ? "standard input" : path;
            string fault = error switch
            {
                FileNotFoundException or DirectoryNotFoundException =>
                    "The file was not found. Check its name and folder.",
                _ when Directory.Exists(path) => "This is a folder. Give a file in it.",
                _ when error.Message.EndsWith(SavedGroups.ChooseOne, StringComparison.Ordinal) =>
                    $"{error.Message.TrimEnd('.')}, with --group NAME.",
                _ when error.Message.EndsWith(JsonField.Remedy, StringComparison.Ordinal) =>
                    $"{error.Message.TrimEnd('.')}, for instance with \"tripoly fit FILE --save FIT.json\".",
                _ => error.Message,
            };
            throw new UsageException($"{name}: {fault}");
        }
    }

    private static Terminal OfUnix() => Over(
        () => new UnixStream(descriptor: 0, FileAccess.Read),
        new Sink(new UnixStream(descriptor: 1, FileAccess.Write)),
        new Sink(new UnixStream(descriptor: 2, FileAccess.Write)));

    private static Terminal OfWindows()
    {
        // With this encoding .NET writes to a console through WriteConsoleW, which takes every character whatever the
        // code page. UTF-8 would switch the code page, and leave it switched for the programs that follow.
        Console.OutputEncoding = Encoding.Unicode;
        return Over(
            Console.OpenStandardInput,
            new Sink(Console.OpenStandardOutput(), IsWindowsConsole: !Console.IsOutputRedirected),
            new Sink(Console.OpenStandardError(), IsWindowsConsole: !Console.IsErrorRedirected));
    }

    private static StreamWriter Writer(Sink sink, bool autoFlush)
    {
        Encoding encoding = sink.IsWindowsConsole
            ? new UnicodeEncoding(bigEndian: false, byteOrderMark: false)
            : new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new StreamWriter(sink.Stream, encoding, BufferCharacters) { AutoFlush = autoFlush, NewLine = "\n" };
    }

    /// <summary>Where standard output or standard error leads.</summary>
    internal readonly record struct Sink(Stream Stream, bool IsWindowsConsole = false);
}
