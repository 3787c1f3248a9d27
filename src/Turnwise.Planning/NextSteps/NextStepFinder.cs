using Turnwise.Formats;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.NextSteps;

/// <summary>
/// Finds all that a refused list needs. It guesses the answer to one refusal, reads the list again with that, and so
/// meets each further refusal in the user's place.
/// </summary>
internal sealed class NextStepFinder(JobFile file, SettingValues settings, CancellationToken token)
{
    private const int MaxGuesses = 12;

    /// <summary>Null where nothing can be guessed, as for a bad cell.</summary>
    public NextStep? Find(InputException refusal)
    {
        // Only a refusal that names a setting, or an id, can be answered by one.
        if (refusal.Setting is null && refusal.Faults.Count == 0)
        {
            return null;
        }

        Attempt attempt = Settle(new Attempt([], FindLayout(), Request: null, refusal));
        if (attempt.Guesses.Count == 0)
        {
            return null;
        }

        attempt = WithFurtherColumns(attempt);
        List<Guess> guesses = [.. PlaceOfList(attempt), .. attempt.Guesses];
        if (attempt.Request is not null && FormGuesses.Start(attempt.Request) is { } start)
        {
            guesses.Add(start);
        }

        return new NextStep(guesses, attempt.Refusal?.Reason);
    }

    private Layout? FindLayout()
    {
        try
        {
            return file.FindLayout(settings, new NoticeList());
        }
        catch (InputException)
        {
            return null;
        }
    }

    private Attempt Settle(Attempt attempt)
    {
        while (attempt.Guesses.Count < MaxGuesses && AnswerTo(attempt) is { } guess && IsOpen(guess, attempt))
        {
            attempt = Try([.. attempt.Guesses, guess]);
        }

        return attempt;
    }

    private Guess? AnswerTo(Attempt attempt)
    {
        if (attempt.Refusal is not { } refusal)
        {
            return null;
        }

        if (refusal.Offer is { } offer)
        {
            return new Guess(offer, GuessMessages.FirstRivalIsMeant(offer.Text));
        }

        if (attempt.Layout is not { } layout)
        {
            return null;
        }

        if (refusal.Setting == Setting.Unit.Name)
        {
            return FormGuesses.Unit(layout);
        }

        // A column that mixes two forms has to be mended.
        if (refusal.Faults is [{ Reason.Code: nameof(FormMessages.AmbiguousCell) } fault])
        {
            return refusal.Setting == Setting.DateOrder.Name
                ? FormGuesses.DateOrderOf(layout, fault.Column)
                : FormGuesses.DecimalMarkOf(layout);
        }

        return new ColumnGuesses(layout, settings).AnswerTo(refusal, file.Tables);
    }

    // What the user has stated stands.
    private bool IsOpen(Guess guess, Attempt attempt)
    {
        Setting setting = Setting.Named(guess.Offer.Name);
        bool isStated = setting.Kind != SettingKind.Repeatable && settings.Has(setting);
        return !isStated && !attempt.Guesses.Any(earlier => earlier.Offer == guess.Offer);
    }

    /// <summary>Adds the columns that the plan would miss, where they do no harm.</summary>
    private Attempt WithFurtherColumns(Attempt attempt)
    {
        foreach (Field field in ColumnGuesses.FurtherFields)
        {
            if (
                attempt.Layout is { } layout
                && new ColumnGuesses(layout, settings).Further(field, attempt.Request?.Rows) is { } guess
            )
            {
                Attempt wider = Settle(Try([.. attempt.Guesses, guess]));
                attempt = DoesNoHarm(attempt, wider, field) ? wider : attempt;
            }
        }

        return attempt;
    }

    private static bool DoesNoHarm(Attempt before, Attempt after, Field added)
    {
        if (after.Request is { } read)
        {
            // Ids must not merge rows: only a status may change which rows are jobs.
            return added == Field.Status || before.Request is null || read.Rows.Count == before.Request.Rows.Count;
        }

        bool hadBadCells = before.Refusal is { Faults.Count: > 0 };
        return hadBadCells && added != Field.Id && after.Refusal?.Faults.Count == before.Refusal?.Faults.Count;
    }

    private IEnumerable<Guess> PlaceOfList(Attempt attempt)
    {
        if (attempt.Layout is not { Table: { } table } layout)
        {
            yield break;
        }

        bool namesSheet =
            settings.Has(Setting.Sheet) || attempt.Guesses.Any(guess => guess.Offer.Name == Setting.Sheet.Name);
        if (file.Tables.Count > 1 && table.Sheet is { } sheet && !namesSheet)
        {
            yield return new Guess(Setting.Sheet.Offer(sheet), GuessMessages.JobsAreOnSheet(sheet));
        }

        if (layout.HeaderRow > 0 && !settings.Has(Setting.HeaderRow))
        {
            int number = table.RowNumber(layout.HeaderRow);
            yield return new Guess(Setting.HeaderRow.Offer($"{number}"), GuessMessages.HeadersAreInRow(number));
        }
    }

    private Attempt Try(List<Guess> guesses)
    {
        SettingValues trial = settings.Copy();
        foreach (SettingReference offer in guesses.Select(guess => guess.Offer))
        {
            Setting setting = Setting.Named(offer.Name);
            trial.Set(setting, [.. trial.All(setting), offer.Text ?? ""]);
        }

        Layout? layout = null;
        try
        {
            layout = file.FindLayout(trial, new NoticeList());
            Request request = Request.Read(file, layout, trial, new NoticeList(), token);
            return new Attempt(guesses, request.Layout, request, Refusal: null);
        }
        catch (InputException refusal)
        {
            return new Attempt(guesses, layout, Request: null, refusal);
        }
    }

    /// <summary>How far reading got with some guesses. It has either a request or a refusal.</summary>
    private sealed record Attempt(List<Guess> Guesses, Layout? Layout, Request? Request, InputException? Refusal);
}
