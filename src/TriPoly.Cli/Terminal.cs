using System.Text;
using Microsoft.Win32.SafeHandles;
using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>The standard streams: results go to <see cref="Output"/>; warnings, errors and progress go to <see cref="Error"/>.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Error, Func<bool> CanRedraw)
{
    public static Terminal OfProcess()
    {
        // Only a Windows console needs its own code page. Files and pipes get UTF-8 everywhere.
        bool isWindows = OperatingSystem.IsWindows();
        return new Terminal(
            Console.OpenStandardInput,
            isWindows && !Console.IsOutputRedirected ? Console.Out : Writer(isWindows ? Console.OpenStandardOutput() : UnixOutput(), autoFlush: false),
            isWindows && !Console.IsErrorRedirected ? Console.Error : Writer(Console.OpenStandardError(), autoFlush: true),
            () => !Console.IsErrorRedirected);
    }

    public void Warn(string warning) => Error.WriteLine($"warning: {UserText.Printable(warning)}");

    /// <summary>Reads a file, or standard input for "-", and puts its name in front of any fault.</summary>
    public T Read<T>(string path, Func<Stream, T> read)
    {
        string name = path == "-" ? "standard input" : path;
        try
        {
            using Stream stream = path == "-" ? OpenInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return read(stream);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            throw new UsageException(error switch
            {
                FileNotFoundException or DirectoryNotFoundException => $"{name}: The file was not found. Check its name and folder.",
                _ when Directory.Exists(path) => $"{name}: This is a folder. Give a file in it.",
                _ => $"{name}: {error.Message}",
            });
        }
    }

    private static StreamWriter Writer(Stream stream, bool autoFlush) => new(stream, new UTF8Encoding(false), 1 << 14) { AutoFlush = autoFlush, NewLine = "\n" };

    // The console's own stream ignores a closed pipe, so "tripoly sample | head" would draw on to the end.
    // A seekable file keeps that stream: a FileStream would write at its own offset, over what others append.
    private static Stream UnixOutput()
    {
        var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return stream.CanSeek ? Console.OpenStandardOutput() : stream;
    }
}
