package rfcheck.bench;

import java.util.Locale;
import java.util.Random;

/** Seeded lab tables of any size. */
final class MadeUpTables {
    private MadeUpTables() {}

    /** Returns ten columns of inputs and right results, then further columns that bear on nothing. */
    static String csv(int rows, int furtherColumns) {
        Random random = new Random(rows);
        StringBuilder csv = new StringBuilder("Name,Frequency (MHz),Power (dBm),Power (mW),Gain (dBi),Distance (cm),"
                + "EIRP (mW),FCC power density (mW/cm2),FCC limit (mW/cm2),FCC ratio");
        for (int column = 0; column < furtherColumns; column++) {
            csv.append(column % 2 == 0 ? ",Remark " : ",Sample no. ").append(column);
        }
        for (int row = 0; row < rows; row++) {
            double dbm = random.nextInt(200) / 10.0;
            double dbi = random.nextInt(50) / 10.0;
            double eirp = Math.pow(10, (dbm + dbi) / 10);
            double density = eirp / (4 * Math.PI * 25 * 25);
            csv.append(String.format(
                    Locale.ROOT,
                    "\ntx%d,%d,%.1f,%.3f,%.1f,25,%.2f,%.5f,1.0,%.5f",
                    row,
                    1700 + random.nextInt(4000),
                    dbm,
                    Math.pow(10, dbm / 10),
                    dbi,
                    eirp,
                    density,
                    density));
            for (int column = 0; column < furtherColumns; column++) {
                csv.append(',').append(column % 2 == 0 ? "ok" : random.nextInt(100));
            }
        }
        return csv.append('\n').toString();
    }
}
