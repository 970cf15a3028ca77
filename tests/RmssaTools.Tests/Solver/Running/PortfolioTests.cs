using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Running;

namespace RmssaTools.Tests;

public class PortfolioTests
{
    private static Board Open() => new(Setup.InstanceOf(WorkedCases.Triangle()), Model.Rmssa, new());

    [Fact]
    public void A_fault_on_a_worker_is_thrown_to_the_caller() => Assert.Throws<InvalidDataException>(() =>
        new Portfolio(Open(), [new Scripted(_ => throw new InvalidDataException()), new Scripted(effort => effort.Spend(1))]).Run(2, Deadline.In(60)));

    [Fact]
    public void A_worker_that_ignores_the_deadline_is_left_behind()
    {
        var release = new TaskCompletionSource();
        var stuck = new Scripted(_ => release.Task.Wait());
        Assert.True(new Portfolio(Open(), [stuck]).Run(1, Deadline.In(0.5)));
        Assert.True(stuck.IsBusy);
        release.SetResult();
    }

    [Fact]
    public void Work_is_shared_evenly_and_ends_at_its_limit()
    {
        Scripted[] tactics = [new(effort => effort.Spend(Effort.Millisecond)), new(effort => effort.Spend(4 * Effort.Millisecond))];
        var portfolio = new Portfolio(Open(), tactics);
        Assert.True(portfolio.Run(1, Deadline.In(60), 80 * Effort.Millisecond));
        Assert.Equal([40, 10], portfolio.Accounts.Select(account => account.Turns));
    }

    [Fact]
    public void A_search_that_gains_gets_the_time_of_one_that_does_not()
    {
        Scripted winner = null;
        winner = new(effort => Spend(effort, winner), "Winner");
        var portfolio = new Portfolio(Open(), [winner, new Scripted(effort => Spend(effort, null), "Loser")]);
        portfolio.Run(1, Deadline.In(60), 5 * Effort.Second);
        Assert.InRange(portfolio.Accounts.Last().Turns, 10, 70);

        static void Spend(Effort effort, Tactic gaining)
        {
            effort.Spend(10 * Effort.Millisecond);
            gaining?.HasGained = true;
        }
    }

    private sealed class Scripted(Action<Effort> work, string name = "Scripted") : Tactic(name)
    {
        public override bool Competes => true;

        public override bool IsReady => true;

        public override void Work(Effort effort) => work(effort);
    }
}
