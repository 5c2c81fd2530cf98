package entropio.internal.zoom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZoomCoderTest {
    private enum Kind {
        ANY_TOTAL,
        SHIFTED,
        WIDE,
        BIT
    }

    /** For a bit, {@code cumulative} is the bit and {@code frequency} the probability of a 1. */
    private record Step(Kind kind, long cumulative, long frequency, long total) {
        int totalBits() {
            return Long.numberOfTrailingZeros(total);
        }

        void encode(ZoomEncoder encoder) {
            switch (kind) {
                case ANY_TOTAL -> encoder.encode((int) cumulative, (int) frequency, (int) total);
                case SHIFTED -> encoder.encodeShifted((int) cumulative, (int) frequency, totalBits());
                case WIDE -> encoder.encodeWide(cumulative, frequency, total);
                case BIT -> encoder.encodeBit((int) cumulative, (int) frequency);
            }
        }

        void encodeLiterally(LiteralCoder coder) {
            switch (kind) {
                case ANY_TOTAL, SHIFTED -> coder.encode(cumulative, frequency, total);
                case BIT -> coder.encodeBit((int) cumulative, (int) frequency);
                case WIDE -> {
                    coder.zoom();
                    coder.narrow(cumulative, frequency, total);
                    coder.zoom();
                }
            }
        }

        boolean decodes(ZoomDecoder decoder) {
            if (kind == Kind.BIT) {
                return decoder.decodeBit((int) frequency) == cumulative;
            }
            long target;
            if (kind == Kind.WIDE) {
                target = decoder.targetWide(total);
                decoder.acceptWide(cumulative, frequency);
            } else {
                target = kind == Kind.SHIFTED ? decoder.targetShifted(totalBits()) : decoder.target((int) total);
                decoder.accept((int) cumulative, (int) frequency);
            }
            return cumulative <= target && target < cumulative + frequency;
        }
    }

    private final Random random = new Random(1987);
    private final ZoomEncoder encoder = new ZoomEncoder();
    private final ZoomDecoder decoder = new ZoomDecoder();

    @Test
    void matchesTheLiteralCoderBitForBit() {
        for (int round = 0; round < 3000; round++) {
            assertMatchesAndDecodes(randomSteps(round % 100));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void underflowCounterSurvivesLongRunsInTheMiddle(int last) {
        for (int run : new int[] {30, 55, 56, 57, 112, 113, 100_000}) {
            for (Step middle : List.of(new Step(Kind.ANY_TOTAL, 1, 1, 3), new Step(Kind.SHIFTED, 1, 2, 4))) {
                List<Step> steps = new ArrayList<>(Collections.nCopies(run, middle));
                steps.add(new Step(Kind.ANY_TOTAL, last, 1, 3));
                assertMatchesAndDecodes(steps);
            }
        }
    }

    @Test
    void lazyStepsMatchTheLiteralCoderWheneverTheCallerZooms() {
        int total = 1 << Zoom.LAZY_TOTAL_BITS;
        int[] frequencies = random.ints(5000, 0, Zoom.LAZY_TOTAL_BITS)
                .map(bits -> 1 << bits)
                .toArray();
        int[] lows = Arrays.stream(frequencies)
                .map(frequency -> random.nextInt(total - frequency + 1))
                .toArray();
        for (int period : new int[] {1, 6, 5000}) {
            LiteralCoder literal = LiteralCoder.format();
            byte[] out = new byte[3 * lows.length + ZoomEncoder.MARGIN];
            encoder.start(out, 0, 3 * lows.length);
            long[] rules = new long[lows.length];
            for (int i = 0; i < lows.length; i++) {
                literal.encodeLazily(lows[i], frequencies[i]);
                encoder.encodeLazily(lows[i], frequencies[i]);
                if (i % period == 0) {
                    literal.zoom();
                    encoder.zoom();
                }
                rules[i] = literal.rulesApplied();
                assertThat(encoder.rulesApplied()).isEqualTo(rules[i]);
            }
            int length = encoder.finish();
            assertThat(Arrays.copyOf(out, length)).isEqualTo(literal.finish());

            decoder.start(out, 0, length);
            for (int i = 0; i < lows.length; i++) {
                assertThat(decoder.targetLazily() - lows[i]).isBetween(0, frequencies[i] - 1);
                decoder.acceptLazily(lows[i], frequencies[i]);
                if (i % period == 0) {
                    decoder.zoom();
                }
                assertThat(decoder.rulesApplied()).isEqualTo(rules[i]);
            }
        }
    }

    @Test
    void aRoundInRegistersMatchesSingleSteps() {
        // Byte n has a share of two to the n, so six low bytes use up the interval and six high ones do not.
        int[] shares = new int[Zoom.LAZY_TOTAL_BITS + 1];
        Arrays.setAll(shares, value -> 1 << value);
        ZoomEncoder twin = new ZoomEncoder();
        byte[] out = new byte[20_000];
        byte[] expected = new byte[out.length];
        encoder.start(out, 0, out.length - ZoomEncoder.MARGIN);
        twin.start(expected, 0, out.length - ZoomEncoder.MARGIN);
        int[] frequencies = Arrays.copyOf(shares, Zoom.LAZY_TOTAL_BITS);
        int zoomedEarly = 0;
        for (int round = 0; round < 1000; round++) {
            byte[] data = new byte[2 * Zoom.LAZY_STEPS];
            for (int i = 0; i < data.length; i++) {
                data[i] = (byte) random.nextInt(Zoom.LAZY_TOTAL_BITS);
            }
            long before = twin.rulesApplied();
            for (int i = 1; i < data.length; i += 2) {
                twin.encodeLazily(1 << data[i], 1 << data[i]);
            }
            zoomedEarly += twin.rulesApplied() > before ? 1 : 0;
            twin.zoom();
            assertThat(encoder.encodeRound(shares, frequencies, data, 1, 2)).isEqualTo(twin.rulesApplied() - before);
        }
        assertThat(zoomedEarly).isBetween(100, 900);
        assertThat(Arrays.copyOf(out, encoder.finish())).isEqualTo(Arrays.copyOf(expected, twin.finish()));
    }

    @Test
    void onlyTheShareThatHoldsTheTargetIsAccepted() {
        ZoomDecoder twin = new ZoomDecoder();
        for (int round = 0; round < 200; round++) {
            byte[] bytes = new byte[round];
            random.nextBytes(bytes);
            decoder.start(bytes, 0, bytes.length);
            twin.start(bytes, 0, bytes.length);
            for (int i = 0; i < 100; i++) {
                int total = 1 + random.nextInt(8192 >> random.nextInt(13));
                int target = twin.target(total);
                twin.accept(target, 1);
                assertThat(decoder.estimateTarget(total)).isBetween(Math.max(0, target - 1), target + 1);
                assertThat(decoder.acceptIfRight(0, target, total)).isFalse();
                assertThat(decoder.acceptIfRight(target + 1, total - target - 1, total))
                        .isFalse();
                assertThat(decoder.acceptIfRight(target, 1, total)).isTrue();
            }
        }
    }

    @Test
    void endsWithinOneByteOfTheInformation() {
        for (int count = 0; count < 200; count++) {
            List<Step> steps = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                steps.add(new Step(Kind.ANY_TOTAL, random.nextInt(5), 1, 5));
            }
            assertThat(encode(steps).length).isLessThanOrEqualTo((int) Math.ceil(count * Math.log(5) / Math.log(256)));
        }
    }

    @Test
    void reportsOutputThatDoesNotFitAndStaysInItsPlace() {
        List<Step> steps = randomSteps(200);
        int needed = encode(steps).length;
        for (int capacity : new int[] {0, 1, needed / 2, needed - 1}) {
            byte[] out = new byte[3 + capacity + ZoomEncoder.MARGIN];
            encoder.start(out, 3, capacity);
            steps.forEach(step -> step.encode(encoder));
            assertThat(encoder.finish()).isGreaterThan(capacity);
            assertThat(out).startsWith(0, 0, 0);
        }
    }

    @Test
    void delimitedMessageStreamsAndDecodesWhateverFollows() {
        for (int count : new int[] {0, 1, 2, 3, 10, 50, 5000}) {
            for (int filler : new int[] {0, 0xFF}) {
                List<Step> steps = randomSteps(count);
                ByteArrayOutputStream sink = new ByteArrayOutputStream();
                encoder.start(sink::write);
                steps.forEach(step -> step.encode(encoder));
                encoder.finishDelimited();
                int length = sink.size();
                for (int i = 0; i < 20; i++) {
                    sink.write(filler);
                }

                ByteArrayInputStream source = new ByteArrayInputStream(sink.toByteArray());
                decoder.start((bytes, offset, most) -> source.read(bytes, offset, 1 + random.nextInt(most)));
                assertThat(steps).allMatch(step -> step.decodes(decoder));
                assertThat(decoder.delimitedLength()).isEqualTo(length);
            }
        }
    }

    @Test
    void anyBytesGiveTargetsBelowTheTotal() {
        for (int round = 0; round < 200; round++) {
            byte[] bytes = new byte[round];
            random.nextBytes(bytes);
            Arrays.fill(bytes, 0, round % 3 * round / 2, (byte) 0xFF);
            decoder.start(bytes, 0, bytes.length);
            for (int i = 0; i < 100; i++) {
                int total = 1 + random.nextInt(Zoom.MAX_TOTAL);
                int target = decoder.target(total);
                assertThat(target).isBetween(0, total - 1);
                decoder.accept(target, 1);
                target = decoder.targetShifted(20);
                assertThat(target).isBetween(0, (1 << 20) - 1);
                decoder.accept(target, 1);
                assertThat(decoder.decodeBit(1 + random.nextInt(65_535))).isBetween(0, 1);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.49, bbc", "0.2, baa", "0.27, bac"})
    void decodesThePointsWorkedByHand(double point, String expected) {
        int[] cumulative = {0, 2, 7, 10};
        // Rounded up, so that a point on a boundary stays on its upper side.
        int fraction = (int) Math.ceil(point * 65_536);
        decoder.start(new byte[] {(byte) (fraction >> 8), (byte) fraction}, 0, 2);
        StringBuilder decoded = new StringBuilder();
        for (int i = 0; i < 3; i++) {
            int target = decoder.target(10);
            int symbol = target < 2 ? 0 : target < 7 ? 1 : 2;
            decoder.accept(cumulative[symbol], cumulative[symbol + 1] - cumulative[symbol]);
            decoded.append((char) ('a' + symbol));
        }
        assertThat(decoded).hasToString(expected);
    }

    private void assertMatchesAndDecodes(List<Step> steps) {
        LiteralCoder literal = LiteralCoder.format();
        steps.forEach(step -> step.encodeLiterally(literal));
        byte[] bytes = encode(steps);
        assertThat(bytes).isEqualTo(literal.finish());

        byte[] surrounded = new byte[bytes.length + 20];
        Arrays.fill(surrounded, (byte) 0xFF);
        System.arraycopy(bytes, 0, surrounded, 5, bytes.length);
        decoder.start(surrounded, 5, bytes.length);
        assertThat(steps).allMatch(step -> step.decodes(decoder));
    }

    private byte[] encode(List<Step> steps) {
        int capacity = 8 * steps.size() + 1;
        byte[] out = new byte[capacity + ZoomEncoder.MARGIN];
        random.nextBytes(out);
        encoder.start(out, 0, capacity);
        steps.forEach(step -> step.encode(encoder));
        return Arrays.copyOf(out, encoder.finish());
    }

    private List<Step> randomSteps(int count) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
            long total = 1L << random.nextInt(kind == Kind.WIDE ? 49 : 29);
            if (kind == Kind.BIT) {
                int[] probabilities = {1, 65_535, 1 + random.nextInt(65_535)};
                steps.add(new Step(kind, random.nextInt(2), probabilities[random.nextInt(3)], 65_536));
            } else {
                total -= kind == Kind.SHIFTED ? 0 : random.nextLong(total);
                long frequency = random.nextBoolean() ? 1 : 1 + random.nextLong(total);
                steps.add(new Step(kind, random.nextLong(total - frequency + 1), frequency, total));
            }
        }
        return steps;
    }
}
