package io.hotspots.report.internal.output;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** How a component of a row stands in a CSV table, where that is not simply under its own name. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Csv {
    /** The name of its column. */
    String value() default "";

    /** What joins the items of a list. */
    String joinedBy() default " | ";

    /** Whether the components of a record keep their own names, without this one's before them. */
    boolean inline() default false;

    /** Whether it is in the JSON alone. */
    boolean omitted() default false;
}
