namespace TriPoly.IO.Tests;

/// <summary>A stream that cannot seek and hands out a few bytes at a time, as a pipe does. It may repeat its content without end.</summary>
internal sealed class PipeStream(byte[] content, int bytesAtATime, bool isEndless = false) : MemoryStream(content)
{
    public override bool CanSeek => false;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (isEndless && Position == Length)
        {
            Position = 0;
        }

        return base.Read(buffer, offset, Math.Min(count, bytesAtATime));
    }
}
