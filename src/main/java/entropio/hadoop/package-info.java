/**
 * The splittable codec for Hadoop and Spark. It needs Hadoop's classes, which the cluster provides, and is used from the
 * class path.
 */
@NullMarked
package entropio.hadoop;

import org.jspecify.annotations.NullMarked;
