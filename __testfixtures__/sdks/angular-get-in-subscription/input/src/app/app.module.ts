import { NgModule } from '@angular/core';
import { AuthModule } from '@auth0/auth0-angular';
@NgModule({ imports: [AuthModule.forRoot({ domain: 'acme.auth0.com', clientId: 'x' })] })
export class AppModule {}
