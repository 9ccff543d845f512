package org.galnav.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.record.OrbitRecord;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.AbstractFrames;
import org.orekit.frames.EOPHistory;
import org.orekit.frames.FactoryManagedFrame;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.models.earth.ReferenceEllipsoid;
import org.orekit.propagation.analytical.gnss.data.GNSSConstants;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;

/**
 * Orekit's time scales and the Earth's shape, made without any data files. All our results are Earth-fixed, so one
 * frame stands for both the inertial and the Earth-fixed frame: the real ITRF would load and evaluate the IERS series,
 * only for them to cancel out.
 */
public final class Earth {
    static final Supplier<Frame> NO_ICRF = () -> {
        throw new GalnavException("the ICRF needs planetary ephemerides; pass the frames of your own data context");
    };

    private static final int TAI_MINUS_GST = 19;

    private final TimeScales timeScales = TimeScales.of(leapSeconds(), (conventions, scales) -> List.of());
    private final AbsoluteDate epoch = timeScales
            .getGpsEpoch()
            .shiftedBy((long) new GstTime(0).gpsWeek() * GstTime.SECONDS_PER_WEEK, TimeUnit.SECONDS);
    private final FixedFrames frames = new FixedFrames(timeScales);
    private final OneAxisEllipsoid shape = ReferenceEllipsoid.getWgs84(frame());

    public TimeScales timeScales() {
        return timeScales;
    }

    public Frames frames() {
        return frames;
    }

    public Frame frame() {
        return frames.getEME2000();
    }

    public OneAxisEllipsoid shape() {
        return shape;
    }

    public AbsoluteDate date(GstTime time) {
        return epoch.shiftedBy(time.nanos(), TimeUnit.NANOSECONDS);
    }

    public GstTime time(AbsoluteDate date) {
        return new GstTime(date.durationFrom(epoch, TimeUnit.NANOSECONDS));
    }

    /** The orbit and clock of a record. */
    public Trajectory trajectory(OrbitRecord record) {
        return new Trajectory(record, Messages.of(record, timeScales).getPropagator(frames), this);
    }

    public GeodeticPoint point(Vector3D position) {
        return shape.transform(position, frame(), epoch);
    }

    public static GeodeticPoint point(Geodetic place) {
        return new GeodeticPoint(
                Math.toRadians(place.latitudeDegrees()),
                Math.toRadians(place.longitudeDegrees()),
                place.heightMetres());
    }

    public static Geodetic geodetic(GeodeticPoint point) {
        return new Geodetic(
                Math.toDegrees(point.getLatitude()), Math.toDegrees(point.getLongitude()), point.getAltitude());
    }

    /** The velocity with the Earth's turning, along the Earth-fixed axes of that instant. */
    public static Vector3D inertialVelocity(SatelliteState state) {
        return vector(state.velocity())
                .add(GNSSConstants.GALILEO_AV, Vector3D.PLUS_K.crossProduct(vector(state.position())));
    }

    public static Vector3D vector(Ecef ecef) {
        return new Vector3D(ecef.x(), ecef.y(), ecef.z());
    }

    public static Ecef ecef(Vector3D vector) {
        return new Ecef(vector.getX(), vector.getY(), vector.getZ());
    }

    private static List<OffsetModel> leapSeconds() {
        List<OffsetModel> models = new ArrayList<>();
        LeapSeconds.BUILT_IN
                .offsets()
                .forEach((day, seconds) -> models.add(new OffsetModel(
                        new DateComponents(day.getYear(), day.getMonthValue(), day.getDayOfMonth()),
                        seconds + TAI_MINUS_GST)));
        return models;
    }

    private static final class FixedFrames extends AbstractFrames {
        FixedFrames(TimeScales timeScales) {
            super(timeScales, NO_ICRF);
        }

        @Override
        public FactoryManagedFrame getITRF(IERSConventions conventions, boolean simpleEop) {
            return getEME2000();
        }

        @Override
        public EOPHistory getEOPHistory(IERSConventions conventions, boolean simpleEop) {
            return getTimeScales().getUT1(conventions, simpleEop).getEOPHistory();
        }
    }
}
