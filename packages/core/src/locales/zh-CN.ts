import { shippedPack } from '../messages/languages/shipped.js';
import { zhCN } from '../messages/languages/zh-cn.js';

/**
 * Simplified Chinese messages, for the lite entry. The main entry has them built in.
 *
 * @example
 * configure({ locale: 'zh-CN', translations: { 'zh-CN': zhCN } });
 */
export default shippedPack(zhCN);
