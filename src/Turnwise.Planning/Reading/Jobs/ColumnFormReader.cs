using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>
/// Decides each column's decimal mark and date order: from the settings, from all of its cells, from the other columns
/// or from what is usual, and otherwise asks.
/// </summary>
internal sealed class ColumnFormReader(
    Layout layout,
    RowSelection selection,
    SettingValues settings,
    NoticeList notices
)
{
    private readonly Table _table = layout.Table;
    private readonly List<ColumnSurvey> _surveys = [];
    private readonly FinishedSteps _finishedSteps = selection.FinishedSteps(layout);

    /// <summary>The form of each column that is read as something other than text.</summary>
    public List<ColumnForm> Read()
    {
        foreach (Field field in Field.All)
        {
            if (HasNumbers(field))
            {
                ColumnSurvey survey = ColumnSurvey.Of(layout, field, _finishedSteps.RowsOf(field));
                SettleNumbersLikeDates(survey);
                _surveys.Add(survey);
            }
        }

        int fieldCount = _surveys.Count;
        foreach (int column in layout.Formula?.Columns ?? [])
        {
            // A piece time may be anything that an operand may: a number, a duration or a pace.
            _surveys.Add(ColumnSurvey.Of(_table, column, Field.PieceTime, selection.Rows));
        }

        return [.. _surveys[..fieldCount].Select(FormOf), .. _surveys[fieldCount..].Select(FormOfOperand)];
    }

    private bool HasNumbers(Field field) =>
        field.NamesMachines
            ? layout.HasDurationsIn(field, selection.Rows)
            : field.Kind != FieldKind.Text && layout.Has(field);

    // Numbers that look like dates are dates only in a list that is known to have a calendar.
    private void SettleNumbersLikeDates(ColumnSurvey survey)
    {
        if (survey.HasDates)
        {
            return;
        }

        bool hasCalendar = settings.Has(Setting.Start);
        string header = layout.Headers[survey.Column];
        if (survey.LooksLikeCompactDates && hasCalendar)
        {
            survey.TakeAsDates();
        }
        else if (survey.LooksLikeCompactDates)
        {
            notices.Add(FormMessages.CompactDatesReadAsNumbers(header));
        }
        else if (survey.LooksLikeDayNumbers && hasCalendar && layout.UnitOf(survey.Field) is null)
        {
            int firstFilled = _finishedSteps.RowsOf(survey.Field).Find(row => !_table[row, survey.Column].IsEmpty);
            var fault = new CellFault(firstFilled, survey.Column, FormMessages.LooksLikeExcelDayNumbers());
            throw CellFaults.Refuse(layout, fault);
        }
        else if (survey.LooksLikeDayNumbers && _table.Sheet is not null)
        {
            notices.Add(FormMessages.DayNumbersReadAsNumbers(header));
        }
    }

    private ColumnForm FormOf(ColumnSurvey survey)
    {
        DecimalMark mark = settings.StatedDecimalMark ?? Decide(survey, MarkQuestion(survey));
        DateOrder order = settings.StatedDateOrder ?? Decide(survey, DateOrderQuestion(survey));
        TimeUnit? unit = layout.UnitOf(survey.Field.NamesMachines ? Field.Duration : survey.Field);
        Pace? pace = survey.Field.IsPace ? HeaderPace.Of(layout, survey.Column, survey.Field) : null;
        return new ColumnForm(survey.Field, survey.Column, survey.Field.IsPace ? pace?.Unit : unit, mark, order, survey)
        {
            Pace = pace,
        };
    }

    private ColumnForm FormOfOperand(ColumnSurvey survey)
    {
        Pace? pace = layout.Formula is { ConvertsUnits: false } ? HeaderPace.OfOperand(layout, survey.Column) : null;
        return FormOf(survey) with { Unit = pace?.Unit, Pace = pace, IsOperand = true };
    }

    private Question<DecimalMark> MarkQuestion(ColumnSurvey survey)
    {
        // A comma-separated file with no decimal comma in it is plain CSV, where 1.250 is one and a quarter.
        bool isPlainCsv =
            _table.Separator == ',' && survey.Marks.AmbiguousRow is int row && _table[row, survey.Column].Contains('.');
        return new Question<DecimalMark>(
            Setting.Decimal,
            column => column.Marks,
            FormMessages.ADecimalPoint(),
            FormMessages.ADecimalComma(),
            Usual: isPlainCsv || _table.IsJson ? DecimalMark.Point : null
        );
    }

    private Question<DateOrder> DateOrderQuestion(ColumnSurvey survey)
    {
        bool isDotted = survey.DateOrders.AmbiguousRow is int row && DateText.IsDotted(_table[row, survey.Column]);
        return new Question<DateOrder>(
            Setting.DateOrder,
            column => column.DateOrders,
            FormMessages.TheDayFirst(),
            FormMessages.TheMonthFirst(),
            Usual: isDotted ? DateOrder.DayFirst : null
        );
    }

    private TWay Decide<TWay>(ColumnSurvey survey, Question<TWay> question)
        where TWay : struct, Enum
    {
        RequireOneWay(survey, question);
        Evidence<TWay> evidence = question.EvidenceOf(survey);
        if (evidence.Verdict is { } verdict)
        {
            return verdict;
        }

        if (evidence.AmbiguousRow is not int row)
        {
            return evidence.First;
        }

        string cell = _table.Text(row, survey.Column);
        if (CommonVerdict(question) is { } common)
        {
            if (!common.Equals(question.Usual))
            {
                Message way = common.Equals(evidence.First) ? question.FirstWay : question.SecondWay;
                string header = layout.Headers[survey.Column];
                notices.Add(FormMessages.ReadAsInOtherColumns(cell, header, way, question.Setting));
            }

            return common;
        }

        if (question.Usual is { } usual)
        {
            return usual;
        }

        Message reason = FormMessages.AmbiguousCell(cell, question.FirstWay, question.SecondWay, question.Setting);
        throw CellFaults.Refuse(layout, new CellFault(row, survey.Column, reason), question.Setting);
    }

    private void RequireOneWay<TWay>(ColumnSurvey survey, Question<TWay> question)
        where TWay : struct, Enum
    {
        if (question.EvidenceOf(survey) is not { RowOnlyFirst: int firstRow, RowOnlySecond: int secondRow })
        {
            return;
        }

        Message reason = FormMessages.ColumnMixesForms(
            Example(firstRow, question.FirstWay),
            Example(secondRow, question.SecondWay)
        );
        var fault = new CellFault(Math.Max(firstRow, secondRow), survey.Column, reason);
        throw CellFaults.Refuse(layout, fault, question.Setting);

        Message Example(int row, Message way) =>
            FormMessages.CellHasForm(_table.Text(row, survey.Column), RowMessages.Place(_table, row), way);
    }

    /// <summary>The way of the columns whose cells settle it, if there are any and they agree.</summary>
    private TWay? CommonVerdict<TWay>(Question<TWay> question)
        where TWay : struct, Enum
    {
        TWay[] verdicts = [.. _surveys.Select(survey => question.EvidenceOf(survey).Verdict).OfType<TWay>().Distinct()];
        return verdicts.Length == 1 ? verdicts[0] : null;
    }

    /// <summary>In which of two ways is a column written?</summary>
    /// <param name="Setting">The setting that would answer it.</param>
    /// <param name="EvidenceOf">What a column's cells say.</param>
    /// <param name="FirstWay">The first way, in words.</param>
    /// <param name="SecondWay">The second way, in words.</param>
    /// <param name="Usual">The way that such a column is safely taken to have where no cell says, if any.</param>
    private sealed record Question<TWay>(
        Setting Setting,
        Func<ColumnSurvey, Evidence<TWay>> EvidenceOf,
        Message FirstWay,
        Message SecondWay,
        TWay? Usual
    )
        where TWay : struct, Enum;
}
