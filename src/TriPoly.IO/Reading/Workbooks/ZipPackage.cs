using System.IO.Compression;
using System.IO.Hashing;

namespace TriPoly.IO;

/// <summary>A zip archive that may be an .xlsx or an .ods workbook.</summary>
internal sealed class ZipPackage
{
    private const string Damaged = "The file is a damaged workbook or zip archive. Fetch it again, or save it again as .xlsx or CSV.";

    private readonly ILookup<string, ZipArchiveEntry> _parts;
    private readonly HashSet<ZipArchiveEntry> _checked = [];
    private readonly CancellationToken _cancellation;

    private ZipPackage(ZipArchive archive, ColumnReader settings)
    {
        _cancellation = settings.Cancellation;
        long limit = settings.UnpackedLimit;

        // An entry never unpacks to more than its stated length, so the sum is known before any work is done.
        if (archive.Entries.Sum(entry => Math.Abs((double)entry.Length)) > limit)
        {
            throw Limits.Unpacked(limit);
        }

        _parts = archive.Entries.ToLookup(entry => entry.FullName.Replace('\\', '/').TrimStart('/'), StringComparer.OrdinalIgnoreCase);
    }

    public static ScannedTable Read(Stream stream, ColumnReader settings)
    {
        using var archive = Refusal.Guard(Damaged, () => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
        var sheets = Refusal.Guard(Workbook.Damaged, () => new ZipPackage(archive, settings).Sheets());
        return new Workbook(sheets, stream.Length, Workbook.Damaged, settings).Read();
    }

    public bool Has(string part) => _parts.Contains(part);

    /// <summary>Opens a part, once its checksum is known to be right.</summary>
    public XmlPart Open(string part)
    {
        var entry = _parts[part].First();
        if (_checked.Add(entry) && !IsIntact(entry, namesakes: _parts[part]))
        {
            throw Refusal.Of(
                $"The file is a damaged workbook: its part {UserText.Quote(part)} does not match its checksum. Fetch or save it again.");
        }

        return new XmlPart(entry.Open(), _cancellation);
    }

    // The runtime does not check. A pass of its own covers the parts of which only the start is parsed.
    private bool IsIntact(ZipArchiveEntry entry, IEnumerable<ZipArchiveEntry> namesakes)
    {
        using var content = entry.Open();
        var checksum = new Crc32();
        Span<byte> buffer = stackalloc byte[1 << 14];
        for (int count; (count = content.Read(buffer)) > 0;)
        {
            _cancellation.ThrowIfCancellationRequested();
            checksum.Append(buffer[..count]);
        }

        // No checksum covers the names, so damage can give two parts the same one.
        return namesakes.All(namesake => namesake.Crc32 == checksum.GetCurrentHashAsUInt32());
    }

    private IEnumerable<Sheet> Sheets() =>
        Has(OdsBook.Content) ? OdsBook.Sheets(this)
        : Has("word/document.xml") ? throw UnreadFormats.Unread("a Word document")
        : Has("ppt/presentation.xml") ? throw UnreadFormats.Unread("a PowerPoint presentation")
        : Has("xl/workbook.bin") ? throw UnreadFormats.Unread("a binary .xlsb workbook")
        : Has("Index/Document.iwa") ? throw UnreadFormats.Unread("an Apple Numbers or Pages document")
        : XlsxBook.MainPart(this) is { } main ? new XlsxBook(this, main).Sheets
        : throw UnreadFormats.Unread("a zip archive that is no workbook", "Unpack it first.");
}
