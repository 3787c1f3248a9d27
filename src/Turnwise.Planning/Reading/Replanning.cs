using Turnwise.Formats;
using Turnwise.Planning.Reading.Previous;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading;

/// <summary>Gives a request's problem its previous plan, its freeze and its further measures.</summary>
internal static class Replanning
{
    public static Request Apply(Request request)
    {
        if (request.Settings.Has(Setting.Previous))
        {
            request = request.Trace(() => WithPrevious(request));
        }

        return request with
        {
            Problem = request.Problem with { Freeze = Freeze(request), Then = Measures(request) },
        };
    }

    private static Request WithPrevious(Request request)
    {
        var today = new TodaysList(request.Problem, request.Listed, request.Layout, request.Forms, request.Clock);
        Handover handover = new HandoverReader(today, request.Settings, request.Notices).Read();
        Problem problem = request.Problem;
        string[] families = [.. handover.States.Values.Select(state => state.Family).OfType<string>().Distinct()];
        if (families.Except(problem.Jobs.Select(job => job.Family ?? "")).Any())
        {
            // Where all changes are forbidden, so are those from a family that no job has any more.
            var builder = new ProblemBuilder(request.Listed, request.Settings, request.Clock)
            {
                FamiliesLeft = families,
            };
            problem = builder.Build(new NoticeList());
        }

        problem = problem with { BoundMachines = new StartedMachines(today, handover.Jobs).Find(request.Notices) };
        return request with { Problem = handover.ApplyTo(problem), Handover = handover };
    }

    private static Rational? Freeze(Request request)
    {
        SettingValues settings = request.Settings;
        if (!settings.Has(Setting.Freeze) || !CanApply(request, Setting.Freeze, Setting.Freeze.Reference))
        {
            return null;
        }

        return new SettingParser(settings, request.Clock).Duration(Setting.Freeze);
    }

    private static List<Measure> Measures(Request request)
    {
        List<Measure> measures = [.. request.Settings.All(Setting.Then).Distinct().Select(ChoiceNames.Parse<Measure>)];
        SettingReference moves = Setting.Then.With(ChoiceNames.Of(Measure.Moves));
        if (measures.Contains(Measure.Moves) && !CanApply(request, Setting.Then, moves))
        {
            measures.Remove(Measure.Moves);
        }

        return measures;
    }

    /// <summary>A setting that needs a previous plan may be saved, and so be there on a day without one.</summary>
    private static bool CanApply(Request request, Setting setting, SettingReference mention)
    {
        if (request.Handover is not null)
        {
            return true;
        }

        if (!request.Settings.IsSaved(setting))
        {
            throw request.Settings.Refuse(setting, PreviousPlanMessages.NeedsPreviousPlan());
        }

        request.Notices.Add(SavedSettingMessages.SavedSettingNeedsPreviousPlan(mention));
        return false;
    }
}
