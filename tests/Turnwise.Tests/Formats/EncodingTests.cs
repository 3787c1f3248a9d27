using System.Text;
using Turnwise.Formats.Tables;

namespace Turnwise.Tests.Formats;

public class EncodingTests
{
    [Theory]
    [InlineData("1252", "Fundição Lima;Conceição Lda")]
    [InlineData("1252", "Fundição e Inspeção;Pé 2")]
    [InlineData("1252", "Müller")]
    [InlineData("1252", "Größe;Süß")]
    [InlineData("1252", "Ø 25")]
    [InlineData("1252", "5 €")]
    [InlineData("1252", "pièce à créée")]
    [InlineData("1252", "PEÑA;Nº 4")]
    [InlineData("1252", "AÇÃO")]
    [InlineData("1252", "Società;Perché")]
    [InlineData("1252", "Smith’s – 20°")]
    [InlineData("1254", "Yıldız Çelik")]
    [InlineData("1254", "Şahin;Doğan")]
    [InlineData("1254", "İZMİR")]
    [InlineData("1254", "küçük dişli")]
    [InlineData("1251", "Ромашка")]
    [InlineData("1251", "ООО Вектор;ЗАО Луч")]
    [InlineData("1251", "корпус;вал")]
    [InlineData("1251", "СТАЛЬПРОМ")]
    [InlineData("koi8-r", "Ромашка")]
    [InlineData("koi8-r", "корпус;втулка")]
    [InlineData("koi8-r", "ООО Вектор;ЗАО Луч")]
    [InlineData("cp866", "Ромашка")]
    [InlineData("cp866", "Заказчик;Срок")]
    [InlineData("gbk", "华丰机械")]
    [InlineData("gbk", "甲;乙")]
    [InlineData("gbk", "张三;李四")]
    [InlineData("gbk", "A型法兰;垫片")]
    [InlineData("gbk", "客户")]
    [InlineData("big5", "台灣精密;大同")]
    [InlineData("big5", "客戶")]
    [InlineData("big5", "陳先生;螺絲")]
    [InlineData("shift-jis", "山田製作所")]
    [InlineData("shift-jis", "トヨタ;ボルト")]
    [InlineData("shift-jis", "納期")]
    [InlineData("shift-jis", "得意先;ﾔﾏﾀﾞｾｲｻｸｼｮ;ﾎﾞﾙﾄ")]
    [InlineData("euc-kr", "삼성전자")]
    [InlineData("euc-kr", "김철수;한빛")]
    [InlineData("euc-kr", "납기")]
    public void A_few_names_tell_the_code_page(string encoding, string names)
    {
        string[] agents = names.Split(';');
        string list = "agent,duration\n" + string.Concat(agents.Select(agent => $"{agent},1\n"));
        byte[] bytes = EncodingNames.Find(encoding).GetBytes(list);
        Assert.Equal(agents, Samples.Read(bytes).Problem.Jobs.Select(job => job.Agent));
    }

    [Fact]
    public void A_name_counts_once_however_many_rows_have_it()
    {
        string rows = string.Concat(Enumerable.Repeat("Fundição e Inspeção,1\n", 8));
        Run run = Folder.Piped(Encoding.Latin1.GetBytes($"agent,duration\n{rows}Pé 2,1"), "solve");
        Assert.Contains("read as Windows-1252", run.Error);
        Assert.Contains("Pé 2", run.Output);
    }

    [Fact]
    public void A_page_is_read_in_the_encoding_that_it_declares()
    {
        const string Page = "<meta charset=windows-1250><table><tr><td>Łódź</table>";
        Assert.Equal("Łódź", Samples.Open(EncodingNames.Find("1250").GetBytes(Page))[0].Cells());
    }

    [Theory]
    [InlineData("1250")]
    [InlineData("utf-8")]
    public void A_second_file_is_in_the_encoding_of_the_list_or_in_Unicode(string orderEncoding)
    {
        using var folder = new Folder();
        folder.With("jobs.csv", EncodingNames.Find("1250").GetBytes("id,duration\nŁódź,1\nŘíp,2"));
        folder.With("order.csv", EncodingNames.Find(orderEncoding).GetBytes("Říp\nŁódź"));
        Assert.Equal("Říp Łódź", folder.Run("check @jobs.csv --order @order.csv --encoding cp1250 --format json").Ids);
    }
}
