import type { TokenId } from '../../model/sentence';

export interface Finding {
  /** The test that failed. */
  test: string;
  message: string;
  /** UD's level, for one of its tests. */
  level?: number;
  /** It does not make a file invalid. */
  isWarning?: boolean;
  token?: TokenId;
  line?: number;
}
