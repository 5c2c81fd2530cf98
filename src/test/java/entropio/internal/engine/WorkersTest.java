package entropio.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class WorkersTest {
    private static final class Task extends Workers.Job<Object> {
        private final Callable<?> work;

        Task(Callable<?> work) {
            this.work = work;
        }

        @Override
        void run(Object tool) {
            try {
                work.call();
            } catch (Exception failure) {
                throw new IllegalStateException(failure);
            }
        }
    }

    @Test
    void jobsRunSideBySideOnNoMoreToolsThanThreadsAndComeBackInOrder() {
        AtomicInteger tools = new AtomicInteger();
        Workers<Object, Task> workers = new Workers<>(3, null, tools::incrementAndGet);
        CyclicBarrier allThree = new CyclicBarrier(3);
        List<Task> tasks = new ArrayList<>();
        while (!workers.isFull()) {
            tasks.add(new Task(() -> allThree.await(1, TimeUnit.MINUTES)));
            workers.submit(tasks.get(tasks.size() - 1));
        }
        assertThat(tasks).hasSize(6);
        for (Task task : tasks) {
            assertThat(workers.take()).isSameAs(task);
        }
        assertThat(tools).hasValue(3);
    }

    @Test
    void workersFailureIsThrownInItsTurn() {
        Workers<Object, Task> workers = new Workers<>(2, null, Object::new);
        CountDownLatch secondRan = new CountDownLatch(1);
        OutOfMemoryError failure = new OutOfMemoryError("pretended");
        Task first = new Task(() -> secondRan.await(1, TimeUnit.MINUTES));
        workers.submit(first);
        workers.submit(new Task(() -> {
            secondRan.countDown();
            throw failure;
        }));
        assertThat(workers.take()).isSameAs(first);
        assertThatThrownBy(workers::take).isSameAs(failure);
    }

    @Test
    void stalledExecutorIsWaitedForOnceAndUsedAgainWhenItMoves() {
        List<Runnable> waiting = new ArrayList<>();
        Workers<Object, Task> workers = new Workers<>(1, waiting::add, Object::new);
        Task task = new Task(Object::new);
        workers.submit(task);
        assertThat(workers.poll(0)).isNull();
        assertThat(workers.take()).isSameAs(task);

        workers.submit(task);
        assertThat(workers.poll(0)).isSameAs(task);

        waiting.remove(0).run();
        workers.submit(task);
        assertThat(workers.poll(0)).isNull();
        assertThat(waiting).hasSize(1);
    }

    @Test
    void abandonedJobsThatHaveNotStartedNeverRun() {
        List<Runnable> waiting = new ArrayList<>();
        AtomicInteger ran = new AtomicInteger();
        Workers<Object, Task> workers = new Workers<>(2, waiting::add, Object::new);
        for (int i = 0; i < 4; i++) {
            workers.submit(new Task(ran::incrementAndGet));
        }
        workers.dismiss();
        assertThat(waiting).hasSize(2).allSatisfy(Runnable::run);
        assertThat(ran).hasValue(0);
    }
}
