using System.Text;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>A packed file gives what was packed, or is refused.</summary>
public class DamageTests
{
    private static readonly object?[][] Durations = [["took"], .. Hours.Select(hours => new object?[] { TimeSpan.FromHours(hours) })];

    [Theory]
    [InlineData("xlsx")]
    [InlineData("ods")]
    public void No_flipped_bit_changes_a_workbook_s_values(string format)
    {
        byte[] book = format == "ods" ? Ods.Of(Ods.Rows(Durations)) : Xlsx.Of(Durations);
        double[] minutes = [.. Hours.Select(hours => 60 * hours)];
        int refused = 0;
        for (int place = 0; place < book.Length; place++)
        {
            byte[] damaged = [.. book];
            damaged[place] ^= (byte)(1 << (place % 8));
            try
            {
                Reader.From(damaged).Gives(minutes);
            }
            catch (InvalidDataException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, book.Length / 2, book.Length - 1);
    }

    [Fact]
    public void A_wrong_checksum_is_named_with_its_part()
    {
        const int ChecksumInEntry = 16;
        byte[] book = Ods.Of(Ods.Rows(Durations));
        book[book.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + ChecksumInEntry] ^= 1;
        Reader.Refuses(book, "\"content.xml\" does not match its checksum");
    }

    [Fact]
    public void A_part_that_is_lost_or_given_twice_is_damage()
    {
        var parts = Zip.Parts(Xlsx.Of(Durations));
        Reader.Refuses(Zip.Of([.. parts.Where(part => part.Name != "xl/styles.xml")]), "damaged workbook");
        Reader.Refuses(Zip.Of([("xl/styles.xml", "<styleSheet/>"), .. parts]), "damaged workbook");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(10_240)]
    public void A_gzip_file_may_be_padded_with_zeros(int zeros)
    {
        byte[] packed = Gzipped("1\n2\n4\n"u8.ToArray());
        byte[] longer = Gzipped(Encoding.ASCII.GetBytes($"8{new string(' ', 70_000)}\n"));
        byte[] emptyMember = Convert.FromHexString("1F8B080000000000000303000000000000000000");
        byte[] padding = new byte[zeros];

        Reader.From([.. packed, .. padding]).Gives(1, 2, 4);
        Reader.From([.. packed, .. longer, .. padding]).Gives(1, 2, 4, 8);
        Reader.From([.. packed, .. emptyMember, .. padding]).Gives(1, 2, 4);
        Reader.Refuses([.. packed, .. padding, .. packed], "damaged");
        Reader.Refuses([.. packed, .. packed[..^6], .. padding], "damaged or cut short");
    }
}
