package org.roishape.imagefile.internal.formats;

import java.nio.ByteBuffer;
import org.roishape.task.InputException;

/** The real number types that a file's voxels can have. */
public enum DataType {
    UINT8(2, 1),
    INT16(4, 2),
    INT32(8, 4),
    FLOAT32(16, 4),
    FLOAT64(64, 8),
    INT8(256, 1),
    UINT16(512, 2),
    UINT32(768, 4),
    INT64(1024, 8),
    UINT64(1280, 8);

    public final int code;
    public final int bytes;

    DataType(int code, int bytes) {
        this.code = code;
        this.bytes = bytes;
    }

    static DataType of(int code) {
        for (DataType type : values()) {
            if (type.code == code) {
                return type;
            }
        }
        throw new InputException(
                switch (code) {
                    case 32, 1792, 2048 -> "its voxels are complex numbers. Save the magnitude or the real part.";
                    case 128, 2304 -> "its voxels are RGB colours, not measurements. Use the map that was coloured.";
                    case 1536 ->
                        "its voxels are 128-bit floats, whose layout differs between machines. Save it with 64.";
                    default -> "its datatype code " + code + " is not a real number type. Save it again as NIfTI.";
                });
    }

    /** The value that starts at a byte of the buffer. */
    double value(ByteBuffer from, int at) {
        return switch (this) {
            case UINT8 -> from.get(at) & 0xff;
            case INT8 -> from.get(at);
            case INT16 -> from.getShort(at);
            case UINT16 -> from.getChar(at);
            case INT32 -> from.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(from.getInt(at));
            case INT64 -> (double) from.getLong(at);
            case UINT64 -> (double) from.getLong(at) + (from.getLong(at) < 0 ? 0x1p64 : 0);
            case FLOAT32 -> from.getFloat(at);
            case FLOAT64 -> from.getDouble(at);
        };
    }
}
