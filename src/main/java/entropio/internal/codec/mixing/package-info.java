/**
 * Context mixing: each byte becomes a few binary decisions, several contexts give an opinion on each, and a logistic
 * mixer weighs the opinions (Mahoney, "Adaptive weighing of context models for lossless data compression", 2005). All
 * arithmetic is on integers. docs/format/context-mixing.md defines every step.
 */
@NullMarked
package entropio.internal.codec.mixing;

import org.jspecify.annotations.NullMarked;
