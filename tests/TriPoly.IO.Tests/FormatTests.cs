using System.Text;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

public class FormatTests
{
    [Theory]
    [InlineData("[1.234,2,30]")]
    [InlineData("\uFEFF [\n  1.234,\n  null,\n  2e0,\n  NaN,\n  \"30\"\n]\n")]
    [InlineData("""{"hours": [1.234, 2, 30], "n": 3}""")]
    [InlineData("""{"hours": {"0": 1.234, "1": 2, "2": 30}}""")]
    [InlineData("""{"0": 1.234, "1": 2, "2": 30}""")]
    [InlineData("""[{"t": "a", "x": 1.234}, {"x": 2, "t": "b"}, {"t": "c"}, {"x": 30}]""")]
    [InlineData("""{"data": [{"x": 1.234}, {"x": 2}, {"x": 30}]}""")]
    [InlineData("""[["t", "x"], ["a", 1.234], ["b", 2], ["c", 30]]""")]
    [InlineData("{\"x\": 1.234}\n{\"x\": 2}\n{\"x\": 30}\n")]
    [InlineData("[ms]\n1.234\n2\n30\n")]
    public void Json_is_read_in_its_usual_shapes(string file)
    {
        Reader.From(file).Gives(1.234, 2, 30);
        Reader.From(Encoding.Unicode.GetBytes(file)).Gives(1.234, 2, 30);
    }

    [Theory]
    [InlineData("[1, 2, 3", "not valid JSON at line 1")]
    [InlineData("[1, 2,\n oops]", "not valid JSON at line 2")]
    [InlineData("[1, true, 3]", "Item 2, column 1: \"true\" is not a number")]
    [InlineData("[\"soon\", 1, 3]", "Item 1")]
    [InlineData("[1, 1e999]", "Item 2", "finite")]
    [InlineData("[-Infinity, 1]", "Item 1", "finite")]
    [InlineData("[]", "no data")]
    [InlineData("""[{"a": 1, "b": 2.5}]""", "several numeric columns")]
    [InlineData("""{"formatVersion": 1}""", "saved fit")]
    public void Bad_json_is_refused_with_its_place(string file, params string[] words) => Reader.Refuses(file, words);

    [Fact]
    public void A_gzip_file_is_read_only_if_it_is_whole()
    {
        byte[] packed = Gzipped(Encoding.ASCII.GetBytes(Rows("{1}")));
        Reader.From([.. packed, .. packed]).Gives([.. Hours, .. Hours]);
        Assert.All(Enumerable.Range(2, packed.Length - 2), length => Reader.Refuses(packed[..length], "damaged or cut short"));
    }

    [Theory]
    [InlineData("BZh91AY&SY", "bzip2")]
    [InlineData("\u00FD7zXZ\0", "xz")]
    [InlineData("PAR1\u0015\u0004", "Parquet")]
    [InlineData("%PDF-1.7\n1 0 obj\n", "PDF")]
    [InlineData("SQLite format 3\0", "SQLite")]
    [InlineData("<html><table><tr><td>\n1\n</td></tr></table>", "HTML")]
    [InlineData("<?xml version='1.0'?><Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'/>", "Excel 2003 XML")]
    [InlineData("\u00D0\u00CF\u0011\u00E0\u00A1", ".xls workbook could not be read")]
    public void A_format_that_is_not_read_is_named(string start, string name) => Reader.Refuses(Encoding.Latin1.GetBytes(start), name);

    [Theory]
    [InlineData("<b>hours</b>")]
    [InlineData("<table>")]
    [InlineData("<html>")]
    public void A_header_that_looks_like_markup_is_a_name(string name)
    {
        var column = Reader.From($"{name}\n1\n2.5\n4\n").Gives(1, 2.5, 4);
        Assert.Equal(name, column.Name);
    }

    [Theory]
    [InlineData("data.csv", "zip archive that is no workbook")]
    [InlineData("word/document.xml", "Word")]
    [InlineData("xl/workbook.bin", ".xlsb")]
    [InlineData("content.xml", "OpenDocument text")]
    public void An_archive_that_is_not_read_is_named(string part, string name) => Reader.Refuses(Zip.Of((part, "<a/>")), name);

    [Fact]
    public void A_password_and_damage_are_named()
    {
        var bytes = new MemoryStream();
        using (var container = OpenMcdf.RootStorage.Create(bytes, flags: OpenMcdf.StorageModeFlags.LeaveOpen))
        {
            container.CreateStream("EncryptedPackage").Dispose();
        }

        Reader.Refuses(bytes.ToArray(), "password");
        Reader.Refuses(Zip.Of(("content.xml", ""), ("META-INF/manifest.xml", "<encryption-data/>")), "password");
        Reader.Refuses(Xlsx.Of([1])[..^30], "damaged workbook");
    }
}
