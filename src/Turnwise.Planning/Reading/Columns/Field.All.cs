namespace Turnwise.Planning.Reading.Columns;

// The fields, each with the headers that it goes by.
internal sealed partial class Field
{
    // Each field adds itself, so this comes first and All comes last.
    private static readonly List<Field> Declared = [];

    public static readonly Field Id = new(
        "id",
        nameof(Job.Id),
        FieldKind.Text,
        "The job's name, kept as typed. By default its place in the list.",
        "id jobid jobno jobnumber jobnr job orderid orderno ordernumber ordernr order workorder workorderno "
            + "workordernumber wo productionorder taskid task jobname auftrag auftragsnummer auftragsnr 订单编号 "
            + "订单号 工单号 工单编号 任务编号 任务号 作业编号 工件编号 编号 单号 订单 工单 任务 工件 no nr number "
            + "序号"
    );

    public static readonly Field Agent = new(
        "agent",
        nameof(Job.Agent),
        FieldKind.Text,
        "The party that the job belongs to. By default All.",
        "agent customer customername custname client clientname party soldtoparty soldto owner department "
            + "dept account kunde kundenname auftraggeber customerno customernumber customerid kundennr "
            + "kundennummer 代理 客户 客户名称 客户名 客戶 部门"
    );

    public static readonly Field Duration = new(
        "duration",
        nameof(Job.Duration),
        FieldKind.Duration,
        "The time that the job takes, zero or more.",
        "duration processingtime processtime proctime processing runtime machinetime productiontime jobtime "
            + "worktime dauer bearbeitungszeit bearbzeit laufzeit 加工时间 处理时间 加工时长 生产时间 加工時間 工时 "
            + "时长 工期 耗时 time p"
    )
    {
        Minimum = 0,
    };

    public static readonly Field Due = new(
        "due",
        nameof(Job.Due),
        FieldKind.Time,
        "When the job is wanted. A date with no time means the end of that day.",
        "due duedate duetime dueby dueat dueon datedue deliverydate delivery requireddate requiredby "
            + "requesteddate promiseddate promisedate needby needbydate neededby shipdate shipby liefertermin "
            + "termin 交货期 交期 交货日期 交货时间 交付日期 交付时间 交貨期 到期日 到期时间 要求日期 d"
    );

    public static readonly Field Weight = new(
        "weight",
        nameof(Job.Weight),
        FieldKind.Number,
        "How much the job counts, zero or more. By default 1.",
        "weight weighting weights importance gewichtung 权重 权值 權重 重要性 w"
    )
    {
        Minimum = 0,
    };

    public static readonly Field CostFormula = new(
        "cost_formula",
        nameof(Job.Cost),
        FieldKind.Text,
        "This job's own cost, in place of its agent's.",
        "costformula costfunction 成本公式 费用公式 成本函数"
    );

    public static readonly Field Deadline = new(
        "deadline",
        nameof(Job.Deadline),
        FieldKind.Time,
        "A hard latest end.",
        "deadline harddeadline latestend latestfinish 截止时间 截止日期 最后期限 最迟完工时间"
    );

    public static readonly Field After = new(
        "after",
        nameof(Job.After),
        FieldKind.Text,
        "The ids that must be finished first.",
        "after predecessors predecessor dependson prerequisites 前置任务 前置工序 前置订单 紧前任务 紧前工序 前置"
    )
    {
        IsList = true,
    };

    public static readonly Field Quantity = new(
        "quantity",
        nameof(Job.Quantity),
        FieldKind.Number,
        "The number of pieces; the duration is for all of them.",
        "quantity qty pieces pcs orderquantity orderqty menge 数量 件数 數量"
    )
    {
        Minimum = 1,
    };

    public static readonly Field Release = new(
        "release",
        nameof(Job.Release),
        FieldKind.Time,
        "The earliest start. A date with no time means the start of that day.",
        "release releasedate releasetime earlieststart readydate readytime availablefrom notbefore 释放时间 "
            + "到达时间 最早开始时间 最早开始 到料时间"
    );

    public static readonly Field Family = new(
        "family",
        nameof(Job.Family),
        FieldKind.Text,
        "The product, colour or tool.",
        "family productfamily setupfamily product colour color tool produkt farbe werkzeug 产品族 产品系列 "
            + "产品 颜色 模具"
    )
    {
        TakesFirstOfRivals = true,
    };

    public static readonly Field Machine = new(
        "machine",
        nameof(Job.Machines),
        FieldKind.Text,
        "The machine that runs the job, or those that can. With none, any.",
        "machine machines machineid machineno machinenumber machinenr machinecode machinename workcenter workcentre "
            + "workcenterid workcenterno workcentreno workctr workstation resource resourceid resourcename "
            + "productionline maschine maschinen maschinennr maschinennummer arbeitsplatz ressource anlage 机器 设备 "
            + "机台 机床 设备编号 设备名称 机器编号 机台号 工作中心 機器 設備 機台 生产线 产线 linie line"
    )
    {
        IsList = true,
        IsOfRouting = true,
        TakesFirstOfRivals = true,
    };

    public static readonly Field Durations = new(
        "durations",
        nameof(Job.Durations),
        FieldKind.Text,
        "The duration by machine, where it differs.",
        "durations"
    )
    {
        IsOfRouting = true,
        TakesFirstOfRivals = true,
    };

    public static readonly Field Step = new(
        "step",
        nameof(Job.Step),
        FieldKind.Number,
        "Jobs that share an id are one order's steps, and run in rising order of this number.",
        "step stepno stepnumber stepnr operationno operationnumber operationnr opno opnr opseq operationsequence "
            + "operation op routingstep vorgangsnummer vorgangsnr vorgang arbeitsgangnr arbeitsgang arbeitsschritt "
            + "schritt 工序号 工序编号 工序序号 工序 工步 步骤"
    )
    {
        IsOfRouting = true,
        TakesFirstOfRivals = true,
    };

    public static readonly Field Wait = new(
        "wait",
        nameof(Job.Wait),
        FieldKind.Duration,
        "The least clock time from the end of the job's predecessors to its start.",
        "wait waittime waitingtime waitbefore lag timelag wartezeit 等待时间 等待時間 等待"
    )
    {
        Minimum = 0,
        IsOfRouting = true,
        TakesFirstOfRivals = true,
    };

    public static readonly Field FixedStart = new(
        "fixed_start",
        nameof(Job.FixedStart),
        FieldKind.Time,
        "The job starts exactly then. A date with no time means the start of that day.",
        "fixedstart fixedstarttime fixedstartdate muststarton muststartat festerstart fixerstart festerbeginn "
            + "固定开始时间 固定开始 固定开工时间"
    )
    {
        IsOfRouting = true,
    };

    public static readonly IReadOnlyList<Field> All = Declared;
}
