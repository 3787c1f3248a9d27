using System.IO.Compression;
using System.Text;
using OpenMcdf;

namespace Turnwise.Tests.Formats;

/// <summary>A file that cannot be read is named as what it is.</summary>
public class ForeignFileTests
{
    private const string SaveAs = ", which cannot be read. Save it as .xlsx or CSV.";
    private const string OpenDocument = "application/vnd.oasis.opendocument.";

    [Theory]
    [InlineData("xl/workbook.bin xl/worksheets/sheet1.bin", "", "is an Excel binary workbook (.xlsb)" + SaveAs)]
    [InlineData("mimetype content.xml", OpenDocument + "spreadsheet", "is an OpenDocument spreadsheet (.ods)" + SaveAs)]
    [InlineData("mimetype content.xml", OpenDocument + "text", "is an OpenDocument file")]
    [InlineData("Index/Document.iwa", "", "Apple Numbers")]
    [InlineData("word/document.xml", "", "is a Word document")]
    [InlineData("ppt/presentation.xml", "", "is a PowerPoint presentation")]
    [InlineData("orders.csv", "duration\n1", "is a ZIP archive. Unpack it")]
    [InlineData("xl/workbook.xml", "<work", "is damaged")]
    public void An_archive_is_known_by_its_entries(string entries, string content, string refusal)
    {
        var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (string name in entries.Split(' '))
            {
                using Stream entry = archive.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(content));
            }
        }

        Folder.Piped(file.ToArray(), "solve").Refuses(refusal);
    }

    [Theory]
    [InlineData("WordDocument", "is a Word document")]
    [InlineData("__properties_version1.0", "is an Outlook message")]
    [InlineData("Workbook", "is damaged")]
    public void A_compound_file_is_known_by_its_parts(string part, string refusal)
    {
        var file = new MemoryStream();
        using (var storage = RootStorage.Create(file, flags: StorageModeFlags.LeaveOpen))
        {
            using Stream stream = storage.CreateStream(part);
            stream.Write("text"u8);
        }

        Folder.Piped(file.ToArray(), "solve").Refuses(refusal);
    }

    [Theory]
    [InlineData("%PDF-1.7\n1 0 obj", "is a PDF document")]
    [InlineData(@"{\rtf1\ansi duration}", "is a rich text document")]
    [InlineData("\u0089PNG\r\n\u001a\n", "is a picture")]
    [InlineData("\u001f\u008b\b\0", "is a gzip archive. Unpack it")]
    [InlineData("\0\u0001\0\0Standard ACE DB\0", "is an Access database")]
    [InlineData("MIME-Version: 1.0\r\nX-Document-Type: Worksheet", "is a web archive (.mhtml)")]
    [InlineData($"<?xml version=\"1.0\"?><office:document office:mimetype=\"{OpenDocument}spreadsheet\">", "(.fods)")]
    public void Others_are_known_by_how_they_begin(string start, string refusal) =>
        Folder.Piped(Encoding.Latin1.GetBytes(start), "solve").Refuses(refusal);

    [Fact]
    public void A_second_file_is_named_likewise()
    {
        using Folder folder = new Folder().With("jobs.csv", "id,duration\na,1").With("plan.pdf", "%PDF-1.7");
        foreach (string option in new[] { "--order", "--join", "--machines", "--changeovers" })
        {
            folder.Run($"check @jobs.csv {option} @plan.pdf").Refuses("plan.pdf is a PDF document");
        }
    }
}
