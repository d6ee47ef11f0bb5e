package supertypes.far;

/** Passes on no package-private member of its base. */
public class Between extends supertypes.Main.Near {}
