using Turnwise.ApiClient;

// Calls every member of PublicAPI.Shipped.txt, and prints what it gets. tools/compare-release compiles this against a
// release, and runs that one binary with the release's assemblies and with the working tree's.
var transcript = new Transcript();
new NumberCalls(transcript).Run();
new InputCalls(transcript).Run();
new SchedulerCalls(transcript).Run();
Console.WriteLine(transcript.ToJson());
