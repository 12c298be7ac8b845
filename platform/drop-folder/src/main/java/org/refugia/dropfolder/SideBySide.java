package org.refugia.dropfolder;

import java.util.Collection;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.refugia.internal.support.spi.Origin;

/**
 * Lets two versions of one dropped jar be installed at once, unaware of each other: they do not collide over their
 * name, and the new one is not wired to the packages of the old.
 */
final class SideBySide implements CollisionHook, ResolverHook {
    private final Bundle installer;
    private final List<ServiceRegistration<?>> registrations;

    SideBySide(BundleContext context) {
        installer = context.getBundle();
        ResolverHookFactory factory = triggers -> this;
        registrations = List.of(
                context.registerService(CollisionHook.class, this, null),
                context.registerService(ResolverHookFactory.class, factory, null));
    }

    void close() {
        registrations.forEach(ServiceRegistration::unregister);
    }

    @Override
    public void filterCollisions(int operation, Bundle target, Collection<Bundle> candidates) {
        if (operation == INSTALLING && target.equals(installer)) {
            candidates.clear();
        }
    }

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> candidates) {
        hideOtherVersions(singleton.getRevision(), candidates);
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        hideOtherVersions(requirement.getRevision(), candidates);
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void end() {}

    private static void hideOtherVersions(BundleRevision revision, Collection<BundleCapability> candidates) {
        Bundle bundle = revision.getBundle();
        Origin origin = Origin.of(bundle);
        if (origin.dropped()) {
            candidates.removeIf(capability -> {
                Bundle other = capability.getRevision().getBundle();
                return !other.equals(bundle) && Origin.of(other).equals(origin);
            });
        }
    }
}
