package entropio;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Makes a test part of the contract suite: it takes a {@link Format}, and runs for each. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@MethodSource("entropio.Format#all")
@interface EveryCodecAndMode {}
