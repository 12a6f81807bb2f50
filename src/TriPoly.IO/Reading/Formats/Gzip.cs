using System.IO.Compression;

namespace TriPoly.IO;

/// <summary>
/// Reads a file that is compressed with gzip. A first pass only unpacks it, which is far quicker than parsing.
/// </summary>
internal static class Gzip
{
    private const string Damaged = "The gzip file is damaged or cut short. Fetch or compress it again.";

    // An empty member ends in so many zeros: the last byte of its data, its checksum and its size.
    private const int MostOwnZeros = 9;

    // The runtime takes a file that is cut short for a whole one. It reaches a member added at the end only if all
    // before are whole.
    private static ReadOnlySpan<byte> EndMark => "the end of the members"u8;

    public static ScannedTable Read(ReplayStream source, ColumnReader settings)
    {
        var packed = source.InMemory(settings.UnpackedLimit);
        if (!PossibleLengths(packed).Exists(length => IsWhole(packed, length, settings)))
        {
            throw new InvalidDataException(Damaged);
        }

        packed.Position = 0;
        using var content = new GZipStream(packed, CompressionMode.Decompress);
        return FileFormats.ReadUnpacked(ReplayStream.Open(content, settings.Cancellation), settings);
    }

    // Tapes and block devices pad a file with zeros, of which the first few may be its own.
    private static List<int> PossibleLengths(MemoryStream packed)
    {
        int length = (int)packed.Length;
        int withoutZeros = packed.GetBuffer().AsSpan(0, length).LastIndexOfAnyExcept((byte)0) + 1;
        var unpadded = Enumerable.Range(withoutZeros, MostOwnZeros + 1).Where(shorter => shorter < length);
        return [length, .. unpadded];
    }

    // Leaves the stream at the given length, which it reaches by losing or gaining zeros.
    private static bool IsWhole(MemoryStream packed, int length, ColumnReader settings)
    {
        packed.SetLength(length);
        AppendEndMark(packed);
        try
        {
            return ReachesEndMark(packed, settings);
        }
        catch (Exception error) when (!Refusal.PassesThrough(error))
        {
            return false;
        }
        finally
        {
            packed.SetLength(length);
        }
    }

    private static void AppendEndMark(MemoryStream packed)
    {
        packed.Position = packed.Length;
        using var member = new GZipStream(packed, CompressionLevel.NoCompression, leaveOpen: true);
        member.Write(EndMark);
    }

    private static bool ReachesEndMark(MemoryStream packed, ColumnReader settings)
    {
        packed.Position = 0;
        using var content = new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true);

        // The buffer starts with the last bytes of the read before.
        int kept = EndMark.Length;
        byte[] buffer = new byte[kept + (1 << 16)];
        long size = -kept;
        long lines = 0;
        for (int count; (count = content.Read(buffer.AsSpan(kept))) > 0;)
        {
            settings.Cancellation.ThrowIfCancellationRequested();
            size += count;
            lines += buffer.AsSpan(kept, count).Count((byte)'\n');
            if (size > settings.UnpackedLimit || lines > settings.LineLimit)
            {
                throw size > settings.UnpackedLimit
                    ? Limits.Unpacked(settings.UnpackedLimit)
                    : Limits.TooManyLines(settings.LineLimit);
            }

            buffer.AsSpan(count, kept).CopyTo(buffer);
        }

        return buffer.AsSpan().StartsWith(EndMark);
    }
}
