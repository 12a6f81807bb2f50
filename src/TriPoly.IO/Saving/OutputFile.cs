using System.Text;

namespace TriPoly.IO;

/// <summary>Writes files so that a reader sees the old content or the new, and never a part.</summary>
internal static class OutputFile
{
    private const int MostLinks = 40;

    public static void Write(string path, string text)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        string target = RealPath(path);
        if (IsDevice(target))
        {
            throw new IOException($"{path} is a device, not a file.");
        }

        // The draft is in the same folder because only there is a rename atomic.
        string draft = Path.Join(Path.GetDirectoryName(target), $".tripoly-{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                stream.Write(Encoding.UTF8.GetBytes(text));
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>Whether two paths lead to one file, by whatever links and spellings.</summary>
    public static bool IsSame(string first, string second) =>
        string.Equals(RealPath(first), RealPath(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    // A rename would replace the device itself.
    private static bool IsDevice(string realPath) => !OperatingSystem.IsWindows() && Path.GetDirectoryName(realPath) is "/dev" or "/dev/pts" or "/dev/fd";

    private static string RealPath(string path, int links = 0)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        string folder = RealPath(parent, links), inFolder = Path.Join(folder, Path.GetFileName(full));
        return new FileInfo(inFolder).LinkTarget is not { } link ? inFolder
            : links < MostLinks ? RealPath(Path.Combine(folder, link), links + 1)
            : throw new IOException($"The links in {path} form a loop.");
    }
}
