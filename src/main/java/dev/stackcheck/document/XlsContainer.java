package dev.stackcheck.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.WriteProtectRecord;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/**
 * The records inside an xls file.
 *
 * @param records at the first one after the workbook's opening
 * @param calculated whether a spreadsheet saved it. Programs that cannot calculate write no summary of the document.
 */
record XlsContainer(RecordInputStream records, boolean calculated) {
    private static final int SECTOR_SHIFT_AT = 0x1E;
    private static final int TABLE_SECTORS_AT = 0x2C;
    private static final int SPARE_BYTES = 16 * Limits.MEGABYTE;
    private static final int RECORD_HEADER = 4;
    private static final int EXCEL_97 = 0x0600;

    static {
        Logs.silenceLog4j();
    }

    static XlsContainer open(String file, byte[] bytes) throws IOException {
        // POI sets aside as much memory as the header says that the file could hold.
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        double sector = Math.pow(2, header.getShort(SECTOR_SHIFT_AT));
        double claimed = Integer.toUnsignedLong(header.getInt(TABLE_SECTORS_AT)) * sector * sector / Integer.BYTES;
        if (claimed > bytes.length + SPARE_BYTES) {
            throw new IOException("a header that does not fit the file");
        }
        Headroom.require(2L * bytes.length);
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = container.getRoot();
            if (!root.hasEntryCaseInsensitive("Workbook")) {
                throw otherFormat(root).refusal(file);
            }
            try (InputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"))) {
                return new XlsContainer(
                        records(file, in.readNBytes(bytes.length)),
                        root.hasEntryCaseInsensitive("\005SummaryInformation"));
            }
        }
    }

    private static OtherFormat otherFormat(DirectoryNode root) {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            return OtherFormat.ENCRYPTED;
        }
        if (root.hasEntryCaseInsensitive("WordDocument")) {
            return OtherFormat.WORD;
        }
        return root.hasEntryCaseInsensitive("Book") ? OtherFormat.EXCEL_95 : OtherFormat.OTHER_OFFICE;
    }

    private static RecordInputStream records(String file, byte[] stream) {
        RecordInputStream in = new RecordInputStream(new ByteArrayInputStream(stream));
        in.nextRecord();
        int read = RECORD_HEADER + in.remaining();
        if (in.getSid() != BOFRecord.sid || in.readUShort() != EXCEL_97) {
            throw OtherFormat.EXCEL_95.refusal(file);
        }
        in.readRemainder();
        while (in.hasNextRecord()
                && (in.getNextSid() == WriteProtectRecord.sid || in.getNextSid() == FilePassRecord.sid)) {
            in.nextRecord();
            read += RECORD_HEADER + in.remaining();
            if (in.getSid() == FilePassRecord.sid) {
                return new RecordInputStream(
                        new ByteArrayInputStream(stream, read, stream.length - read), key(file, in), read);
            }
            in.readRemainder();
        }
        return in;
    }

    /** A workbook whose structure is locked is encrypted with a password that Excel supplies, and opens without one. */
    private static EncryptionInfo key(String file, RecordInputStream in) {
        try {
            EncryptionInfo key = new FilePassRecord(in).getEncryptionInfo();
            if (key.getDecryptor().verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
                return key;
            }
        } catch (GeneralSecurityException | RuntimeException unknownCipher) {
            throw OtherFormat.ENCRYPTED.refusal(file);
        }
        throw OtherFormat.ENCRYPTED.refusal(file);
    }
}
