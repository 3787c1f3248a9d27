using System.Text;

namespace Turnwise.ReleaseComparison.Cases;

/// <summary>Bad and unusual input files.</summary>
internal static class FileCases
{
    private const string Header = "id,agent,duration,due\n";
    private const string GoodList = Header + "a,Müller,2,1\nb,B,3,4\n";
    private const string OneJob = """ "jobs": [{ "id": "a", "duration": 1 }] """;

    public static IEnumerable<Case> All() => [.. BadLists(), .. UnusualLists(), .. Bytes(), .. Problems(), .. Orders()];

    private static IEnumerable<Case> BadLists() =>
        [
            List("empty", ""),
            List("header-only", Header),
            List("no-duration-column", "id,agent,due\na,A,1\n"),
            List("blank-duration", Header + "a,A,,1\n"),
            List("negative-duration", Header + "a,A,-1,1\n"),
            List("text-duration", Header + "a,A,soon,1\n"),
            List("endless-number", Header + "a,A,1e99999,1\n"),
            List("error-cell", Header + "a,A,#N/A,1\n"),
            List("repeated-id", Header + "a,A,1,1\na,B,2,2\n"),
            List("repeated-column", "id,duration,duration\na,1,2\n"),
            List("negative-weight", "id,duration,weight\na,1,-2\n"),
            List("unknown-predecessor", "id,duration,after\na,1,z\n"),
            List("cycle", "id,duration,after\na,1,b\nb,1,c\nc,1,a\n"),
            List("own-predecessor", "id,duration,after\na,1,a\n"),
            List("falling-formula", "id,duration,due,cost_formula\na,1,5,(C-d)^2\nb,9,2,\n"),
            List("malformed-formula", "id,duration,cost_formula\na,1,C+*2\n"),
            List("ambiguous-number", "id;duration\na;1,250\n"),
            List("ambiguous-date", "id,duration (h),due\na,1,03/04/2026\n", "--start", "2026-03-02"),
            List("impossible-date", "id,duration (h),due\na,1,2026-02-30\n", "--start", "2026-03-02"),
            List("dates-without-unit", Header + "a,A,1,2026-03-04\n", "--start", "2026-03-02"),
            List("open-quote", Header + "\"a,A,1,1\nb,B,2,2\n"),
        ];

    private static IEnumerable<Case> UnusualLists() =>
        [
            List("durations-only", "duration\n3\n1\n2\n"),
            List("ragged-rows", Header + "a,A,1\nb,B,2,2,extra\n"),
            List("semicolons", "Auftrag;Kunde;Dauer;Termin\n1;A;1,5;2\n2;B;2,25;3\n"),
            List("tabs", GoodList.Replace(',', '\t')),
            List("carriage-returns", GoodList.Replace("\n", "\r\n", StringComparison.Ordinal)),
            List("title-and-total", "Open orders\n\n" + GoodList + "Total,,5,\n"),
            List("agents-in-any-case", Header + "a,Acme,1,1\nb, ACME ,2,2\nc,,1,1\n"),
            List("spelled-durations", Header + "a,A,1 h 30 min,60\nb,B,0:45,50\nc,B,PT2H,200\n"),
            List("chinese-headers", "订单号,客户,加工时间,交货期\n甲,东方,2,1\n乙,西方,3,4\n"),
            List("day-first", "id,duration (h),due\na,30,13.03.2026\nb,400,04.03.2026\n", "--start", "2026-03-02"),
            List("missed-deadline", "id,duration,deadline\na,3,4\nb,3,5\nc,1,\n"),
        ];

    private static IEnumerable<Case> Bytes() =>
        [
            Solve("utf-8-with-mark", "jobs.csv", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(GoodList)]),
            Solve("utf-16", "jobs.csv", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(GoodList)]),
            Solve("latin-1", "jobs.csv", Encoding.Latin1.GetBytes(GoodList)),
            Solve("zeros", "jobs.csv", new byte[100]),
            Solve("pdf", "jobs.pdf", [.. "%PDF-1.7\n"u8, 0, 1, 2]),
            Solve("cut-xlsx", "jobs.xlsx", [.. "PK"u8, 3, 4, .. new byte[40]]),
            Solve("cut-xls", "jobs.xls", [.. Convert.FromHexString("D0CF11E0A1B11AE1"), .. new byte[40]]),
            Solve("text-named-xlsx", "jobs.xlsx", Encoding.UTF8.GetBytes(GoodList)),
        ];

    private static IEnumerable<Case> Problems() =>
        [
            Problem("json-cut", """{ "jobs": [{ "id": "a", """),
            Problem("json-array", """[{ "id": "a", "duration": 1 }]"""),
            Problem("json-no-jobs", """{ "version": 1 }"""),
            Problem("json-empty-jobs", """{ "jobs": [] }"""),
            Problem("json-jobs-not-array", """{ "jobs": 3 }"""),
            Problem("json-null-job", """{ "jobs": [null] }"""),
            Problem("json-unknown-field", """{ "jobs": [{ "duraton": 1 }] }"""),
            Problem("json-wrong-type", """{ "jobs": [{ "duration": true }] }"""),
            Problem("json-numeric-id", """{ "jobs": [{ "id": 7, "duration": "1.5", "due": null }] }"""),
            Problem("json-later-version", $$"""{ "version": 2, {{OneJob}} }"""),
            Problem("json-unknown-key", $$"""{ "maintainEvry": 2, {{OneJob}} }"""),
            Problem("json-repeated-key", $$"""{ "cost": "completion", "cost": "C^2", {{OneJob}} }"""),
            Problem("json-unknown-agent", $$"""{ "agents": { "Z": { "limit": 1 } }, {{OneJob}} }"""),
            Problem("json-single-objective", $$"""{ "objective": "All", {{OneJob}} }"""),
            Problem("json-trailing-text", $$"""{ {{OneJob}} } more"""),
        ];

    private static IEnumerable<Case> Orders() =>
        [
            Order("order-empty", ""),
            Order("order-short", "a\n"),
            Order("order-repeats", "a\na\nb\n"),
            Order("order-unknown", "a\nz\n"),
            Order("order-as-table", "type,id\njob,b\nmaintenance,\njob,a\n"),
            Order(
                "order-as-result",
                """{ "schedule": [{ "type": "job", "id": "b" }, { "type": "job", "id": "a" }] }"""
            ),
        ];

    private static Case List(string name, string text, params string[] options) =>
        Solve(name, "jobs.csv", Encoding.UTF8.GetBytes(text), options);

    private static Case Problem(string name, string json) => Solve(name, "problem.json", Encoding.UTF8.GetBytes(json));

    private static Case Solve(string name, string file, byte[] contents, params string[] options) =>
        new("Files", name, ["solve", file, "--format", "json", .. options])
        {
            Files = new Dictionary<string, byte[]> { [file] = contents },
        };

    private static Case Order(string name, string order) =>
        new("Files", name, ["check", "jobs.csv", "--order", "order.txt", "--format", "json"])
        {
            Files = new Dictionary<string, byte[]>
            {
                ["jobs.csv"] = Encoding.UTF8.GetBytes(GoodList),
                ["order.txt"] = Encoding.UTF8.GetBytes(order),
            },
        };
}
