using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace TriPoly.IO;

/// <summary>Finds a text file's encoding from its first bytes.</summary>
internal static class TextEncoding
{
    private const int BufferSize = 1 << 16;
    private const int AsciiCodes = 128;

    // Text in a code page forms a valid UTF-8 letter by chance far less often than it fails to.
    private const int LettersForEachStray = 4;

    private static ReadOnlySpan<int> WindowsCodePages =>
        [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874, 932, 936, 949, 950];

    public static Encoding Detect(ReplayStream source, ColumnReader settings, List<Prose> warnings)
    {
        var head = source.Head;
        if ((Marked(head) ?? settings.Encoding ?? UnmarkedUtf16(head)) is { } known)
        {
            return known;
        }

        // The head may end inside a character.
        return Utf8.IsValid(source.IsWhole ? head : head[..(head.LastIndexOfAnyInRange((byte)0, (byte)127) + 1)])
            ? Utf8OrWestern.Create()
            : CodePage(head, settings, warnings);
    }

    public static StreamReader Reader(Stream stream, Encoding encoding) =>
        new(stream, encoding, detectEncodingFromByteOrderMarks: false, BufferSize);

    /// <summary>
    /// Whether text can be cut at its ASCII bytes, and each piece be decoded or passed over: whether those bytes always
    /// stand for themselves, and any other byte gives at most one character and no error.
    /// </summary>
    public static bool IsCutAtAscii(Encoding encoding)
    {
        bool replacesBytes = encoding.DecoderFallback is Utf8OrWestern or { MaxCharCount: 1 };
        return replacesBytes && (encoding.CodePage == Encoding.UTF8.CodePage || (encoding.IsSingleByte && KeepsAscii(encoding)));
    }

    /// <summary>Decodes a piece of text for which <see cref="IsCutAtAscii"/>, into room for as many characters.</summary>
    public static Span<char> Decode(ReadOnlySpan<byte> bytes, Span<char> room, Encoding encoding) =>
        room[..(Ascii.ToUtf16(bytes, room, out int count) == OperationStatus.Done ? count : encoding.GetChars(bytes, room))];

    private static bool KeepsAscii(Encoding encoding)
    {
        byte[] codes = new byte[AsciiCodes];
        for (int code = 0; code < codes.Length; code++)
        {
            codes[code] = (byte)code;
        }

        return Ascii.Equals(codes, encoding.GetString(codes));
    }

    private static Encoding? Marked(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    // Digits and line ends in UTF-16 have a zero in one of their two bytes, always the same one.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        if (!head.Contains((byte)0))
        {
            return null;
        }

        int even = 0, odd = 0;
        for (int i = 0; i + 1 < head.Length; i += 2)
        {
            even += head[i] == 0 ? 1 : 0;
            odd += head[i + 1] == 0 ? 1 : 0;
        }

        return Math.Abs(odd - even) <= head.Length / 16 ? null : odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    // Digits are the same in every code page. Only names differ, so a name that the caller asks for can tell which page
    // it is.
    private static Encoding CodePage(ReadOnlySpan<byte> head, ColumnReader settings, List<Prose> warnings)
    {
        foreach (string name in settings.Selectors)
        {
            for (int i = 0; !Ascii.IsValid(name) && i < WindowsCodePages.Length; i++)
            {
                var encoding = Windows(WindowsCodePages[i]);
                if (encoding.GetString(head).Contains(name, StringComparison.OrdinalIgnoreCase))
                {
                    return encoding;
                }
            }
        }

        if (IsNearlyUtf8(head))
        {
            warnings.Add($"The file is UTF-8 but for some stray bytes, which were read as Windows-1252.");
            return Utf8OrWestern.Create();
        }

        warnings.Add(
            $"The file is not UTF-8, and was read as Windows-1252. "
            + $"If names look wrong, give the code page with {Advice.Of(Setting.Encoding)}.");
        return Windows(1252);
    }

    private static bool IsNearlyUtf8(ReadOnlySpan<byte> text)
    {
        int letters = 0;
        int strays = 0;
        for (int length; !text.IsEmpty; text = text[length..])
        {
            bool isValid = Rune.DecodeFromUtf8(text, out _, out length) == OperationStatus.Done;
            letters += isValid && length > 1 ? 1 : 0;
            strays += isValid ? 0 : 1;
        }

        return letters >= LettersForEachStray * strays;
    }

    private static Encoding Windows(int codePage) => CodePagesEncodingProvider.Instance.GetEncoding(codePage)!;

    /// <summary>
    /// Serves a file whose first byte from a code page, such as a euro sign, comes long after the head.
    /// </summary>
    private sealed class Utf8OrWestern : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public static Encoding Create() =>
            Encoding.GetEncoding(Encoding.UTF8.CodePage, EncoderFallback.ReplacementFallback, new Utf8OrWestern());

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Pending();

        private sealed class Pending : DecoderFallbackBuffer
        {
            private string _text = "";
            private int _next;

            public override int Remaining => _text.Length - _next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (_text, _next) = (Windows(1252).GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => _next < _text.Length ? _text[_next++] : '\0';

            public override bool MovePrevious() => _next > 0 && --_next >= 0;
        }
    }
}
